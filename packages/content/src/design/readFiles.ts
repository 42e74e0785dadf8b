import type { Declaration } from './Declaration';
import { canonicalDesignPath } from './designPaths';

/** A path as Windows tools and AxCMS.net write it, made relative to the design's folder. */
export function pathIn(declaration: Declaration, written: string): string | undefined {
  const path = canonicalDesignPath(written);
  if (!path.split('/').includes('..') && !path.includes(':')) return path;
  declaration.fail(`The file "${written}" must be inside the design's folder.`);
  return undefined;
}

/** The template in a `<File>` of `owner`. Empty when there is a mistake, which it reports. */
export function templateOf(owner: Declaration, file: Declaration | undefined): string {
  if (!file?.text) {
    const name = owner.id ? `The <${owner.name}> "${owner.id}"` : `<${owner.name}>`;
    (file ?? owner).fail(`${name} needs a <File> that names its template.`);
    return '';
  }
  const path = pathIn(file, file.text);
  if (path) file.mention('template', path, owner);
  return path ?? '';
}
