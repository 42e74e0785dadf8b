import { cmsSiteFile, type DesignProblem, type Mention } from '@waystation/content';
import type { TemplateGraph } from './TemplateGraph';

/** A page or element template, as far as placeholders go. */
interface Owner {
  id: string;
  file: string;
  placeholders: readonly string[];
  channels?: Record<string, string>;
}

/** Each file of a template must write the placeholders that it declares, and no others. */
export function checkPlaceholders(
  graph: TemplateGraph,
  { id, file: usual, placeholders, channels = {} }: Owner,
  mentions: readonly Mention[],
): DesignProblem[] {
  return [usual, ...Object.values(channels)].flatMap((file, index) => {
    const { uses, isComplete } = graph.reachOf(file);
    const written = uses.filter(({ kind }) => kind === 'placeholder');
    const undeclared = written
      .filter(({ name }) => !placeholders.includes(name))
      .map(({ name, file, line }): DesignProblem => ({
        file,
        line,
        severity: 'error',
        message: `The placeholder "${name}" is used, but the template "${id}" does not declare it in ${cmsSiteFile}.`,
      }));
    const unused = mentions
      .filter(
        ({ kind, name }) => kind === 'placeholder' && !written.some((use) => use.name === name),
      )
      .map(({ name, line }): DesignProblem => ({
        file: cmsSiteFile,
        line,
        // A channel may have good reason to leave something out.
        severity: index === 0 ? 'error' : 'warning',
        message: `The placeholder "${name}" is declared, but not used: ${file} has no {% placeholder "${name}" %}.`,
      }));
    return isComplete ? [...undeclared, ...unused] : undeclared;
  });
}
