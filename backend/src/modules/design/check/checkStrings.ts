import type { DesignProblem } from '@waystation/content';
import type { Files } from '../../../platform/readFolder';
import { builtInStrings, readStrings, stringsLocaleOf } from '../strings';
import type { TemplateGraph } from './TemplateGraph';

/** A word that no language has shows as nothing, which is easy to overlook. */
export function checkStrings(graph: TemplateGraph, files: Files): DesignProblem[] {
  const languages = [...files]
    .filter(([file]) => stringsLocaleOf(file))
    .map(([file, content]) => readStrings(file, content.toString()));
  if (languages.some(({ problems }) => problems.length > 0)) return [];
  const known = [builtInStrings, ...languages.map(({ strings }) => strings)];
  return graph
    .namesBelow('strings')
    .filter(({ name }) => !known.some((strings) => Object.hasOwn(strings, name)))
    .map(({ name, ...place }) => ({
      ...place,
      severity: 'warning',
      message: `There is no string "${name}". Add it to locales/en.json.`,
    }));
}
