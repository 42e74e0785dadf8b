import path from 'node:path';
import { isTextFile } from '@waystation/content';
import type { Files } from '../../../platform/readFolder';
import { pathFinder } from '../designFiles';

export const aspNet = /\.(aspx|ascx|master)$/i;

/** The templates of one design. Liquid reads these, and never the disk. */
export interface TemplateSource {
  /** The path of the template that a name means, which may leave out `.liquid`. */
  find(name: string, from?: string): string | undefined;
  read(path: string): string;
}

export function templateSource(files: Files): TemplateSource {
  const findPath = pathFinder(files);
  return {
    find(name, from = '') {
      const whole = /^\.\.?\//.test(name) ? path.posix.join(path.posix.dirname(from), name) : name;
      return [`${whole}.liquid`, whole]
        .map(findPath)
        .find((found) => found && isTextFile(found) && !aspNet.test(found));
    },
    read: (file) => files.get(file)?.toString() ?? '',
  };
}
