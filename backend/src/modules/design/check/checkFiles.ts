import { cmsSiteFile, isTextFile, type DesignProblem, type Mention } from '@waystation/content';
import type { Files } from '../../../platform/readFolder';
import { pathFinder } from '../designFiles';
import { aspNet, templateSource } from '../liquid/templateSource';
import { readStrings, stringsLocaleOf } from '../strings';

function toPort(file: string): string {
  return `${file} is ASP.NET, and still needs porting. Write it in Liquid, as ${file.replace(aspNet, '.liquid')}.`;
}

/** The files that `CmsSite.xml` names must be there, and in a form that can be used. */
export function checkFiles(files: Files, mentions: readonly Mention[]): DesignProblem[] {
  const findPath = pathFinder(files);
  const templates = templateSource(files);

  function problemOf({ kind, name }: Mention): Pick<DesignProblem, 'severity' | 'message'> | false {
    const message = `There is no file ${name}.`;
    if (kind === 'image') return !findPath(name) && { severity: 'warning', message };
    if (kind === 'stylesheet') return !findPath(name) && { severity: 'error', message };
    if (kind !== 'template') return false;
    if (aspNet.test(name)) return { severity: 'error', message: toPort(name) };
    if (templates.find(name)) return false;
    const isBinary = findPath(name) && !isTextFile(name);
    return {
      severity: 'error',
      message: isBinary ? `${name} is no template. Name a .liquid file.` : message,
    };
  }

  const named = new Set(mentions.map(({ name }) => findPath(name)));
  return [
    ...mentions.flatMap((mention) => {
      const problem = problemOf(mention);
      return problem ? { file: cmsSiteFile, line: mention.line, ...problem } : [];
    }),
    ...[...files].flatMap(([file, content]): DesignProblem[] => {
      if (stringsLocaleOf(file)) return readStrings(file, content.toString()).problems;
      if (!aspNet.test(file) || named.has(file)) return [];
      return [{ file, line: 1, severity: 'warning', message: toPort(file) }];
    }),
  ];
}
