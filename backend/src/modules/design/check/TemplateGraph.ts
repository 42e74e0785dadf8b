import type { CmsSite, DesignProblem } from '@waystation/content';
import { createLiquid } from '../liquid/createLiquid';
import type { TemplateSource } from '../liquid/templateSource';
import { outlineTemplate, type Outline, type Reading, type Use } from './outlineTemplate';

export interface Reach {
  uses: Use[];
  /** False when some file on the way is missing, broken, or chosen while rendering. */
  isComplete: boolean;
}

/** Which template leads to which, through `render`, `include`, `layout` and `slot`. */
export class TemplateGraph {
  readonly #outlines = new Map<string, Outline>();
  readonly #liquid;

  constructor(
    private readonly source: TemplateSource,
    private readonly cmsSite?: CmsSite,
  ) {
    this.#liquid = createLiquid(source, { catchAllErrors: true });
  }

  /** Of every file that has been reached so far. */
  get problems(): DesignProblem[] {
    return [...this.#outlines.values()].flatMap(({ problems, uses = [] }) => [
      ...problems,
      ...uses.flatMap((use) => this.#deadEnd(use) ?? []),
    ]);
  }

  /** The names that follow `prefix` in the variables of every file that has been reached so far. */
  namesBelow(...prefix: string[]): (Omit<Reading, 'path'> & { name: string })[] {
    return [...this.#outlines.values()]
      .flatMap(({ readings = [] }) => readings)
      .flatMap(({ path, ...place }) => {
        const name = path[prefix.length];
        const isBelow = prefix.every((part, index) => part === path[index]);
        return isBelow && typeof name === 'string' && name !== 'size' ? { ...place, name } : [];
      });
  }

  /** All that is used by a template, or by one that it leads to. */
  reachOf(name: string): Reach {
    const reach: Reach = { uses: [], isComplete: true };
    const files = new Set([this.source.find(name)]);
    for (const file of files) {
      const uses = file === undefined ? undefined : this.#outlineOf(file).uses;
      if (!uses) reach.isComplete = false;
      for (const use of uses ?? []) {
        reach.uses.push(use);
        for (const target of this.#targetsOf(use)) files.add(target);
      }
    }
    return reach;
  }

  #outlineOf(file: string): Outline {
    const outline =
      this.#outlines.get(file) ?? outlineTemplate(this.#liquid, file, this.source.read(file));
    this.#outlines.set(file, outline);
    return outline;
  }

  /** `undefined` stands for a file that is not known. */
  #targetsOf({ kind, name, file }: Use): (string | undefined)[] {
    const { masterPages = [], slotContents = [] } = this.cmsSite ?? {};
    const pathOf = (declared: { file: string }): string | undefined =>
      this.source.find(declared.file);
    if (kind === 'template') return [this.source.find(name, file)];
    if (kind === 'master') return masterPages.map(pathOf);
    if (kind === 'slot') return slotContents.filter(({ slot }) => slot === name).map(pathOf);
    return kind === 'computed' ? [undefined] : [];
  }

  #deadEnd({ kind, name, file, line }: Use): DesignProblem | undefined {
    const at = { file, line, severity: 'error' } as const;
    if (kind === 'template' && !this.source.find(name, file)) {
      return { ...at, message: `There is no template "${name}".` };
    }
    if (kind === 'master' && this.cmsSite?.masterPages.length === 0) {
      return { ...at, message: 'This needs a master page, but CmsSite.xml has no <MasterPage>.' };
    }
    return undefined;
  }
}
