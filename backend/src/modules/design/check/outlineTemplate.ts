import type { DesignProblem } from '@waystation/content';
import {
  IncludeTag,
  LayoutTag,
  RenderTag,
  toValueSync,
  type Liquid,
  type Template,
} from 'liquidjs';
import { liquidProblems } from '../liquid/liquidProblems';
import { NamingTag } from '../liquid/tags';

/** A tag that refers to something outside its own file. */
export interface Use {
  /** `master` is `{% layout master %}`, and `computed` a template whose name is only known later. */
  kind: 'placeholder' | 'field' | 'slot' | 'template' | 'master' | 'computed';
  name: string;
  file: string;
  line: number;
}

export interface Outline {
  /** Absent when the file could not be parsed. */
  uses?: Use[];
  problems: DesignProblem[];
}

function referenceOf(tag: Template): Pick<Use, 'kind' | 'name'> | undefined {
  if (tag instanceof NamingTag) return { kind: tag.name as Use['kind'], name: tag.id };
  if (!(tag instanceof RenderTag || tag instanceof IncludeTag || tag instanceof LayoutTag))
    return undefined;
  const name = tag.partialScope()?.name;
  if (name !== undefined) return { kind: 'template', name };
  const [argument] = tag.token.args.split(/[\s,]/);
  if (argument === 'none') return undefined;
  return { kind: argument === 'master' ? 'master' : 'computed', name: '' };
}

function usesIn(templates: readonly Template[], file: string): Use[] {
  return templates.flatMap((template) => {
    const reference = referenceOf(template);
    const own = reference
      ? [{ ...reference, file, line: template.token.getPosition()[0] ?? 1 }]
      : [];
    return [...own, ...usesIn(toValueSync(template.children?.(false, true)) ?? [], file)];
  });
}

/** A block that fails to open leaves its other tags without a start, which is no further mistake. */
function isConsequence({ message }: DesignProblem, index: number): boolean {
  return index > 0 && /tag "(end\w+|else|elsif|when)" not found/.test(message);
}

export function outlineTemplate(liquid: Liquid, file: string, text: string): Outline {
  try {
    return { uses: usesIn(liquid.parse(text, file), file), problems: [] };
  } catch (error) {
    if (error instanceof RangeError) {
      return {
        problems: [
          { file, line: 1, severity: 'error', message: 'Its tags are nested too deeply.' },
        ],
      };
    }
    return {
      problems: liquidProblems(error, file).filter(
        (problem, index) => !isConsequence(problem, index),
      ),
    };
  }
}
