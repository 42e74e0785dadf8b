import {
  canonicalDesignPath,
  designLimits,
  designPathProblem,
  isTextFile,
} from '@waystation/content';
import { decodeText } from '../../platform/decodeText';
import { invalidField, WaystationError } from '../../platform/errors';
import { counted, quoted } from '../../platform/messages';
import type { Files } from '../../platform/readFolder';

/** XML and CSS can name their encoding in their first line. */
const declaration = /^(\s*<\?xml[^>]*encoding\s*=\s*["']|@charset ")([\w.:-]+)/i;

/** Finds a file's path in any letter case, as the systems do that many designs are made on. */
export function pathFinder(files: Files): (written: string) => string | undefined {
  const paths = new Map([...files.keys()].map((path) => [path.toLowerCase(), path]));
  return (written) => paths.get(canonicalDesignPath(written).toLowerCase());
}

export function checkedPath(written: string): string {
  const path = canonicalDesignPath(written);
  const problem = designPathProblem(path);
  if (problem) throw invalidField('path', `${quoted(path)} cannot be in a design. ${problem}`);
  return path;
}

function tooLarge(subject: string, limit: number): WaystationError {
  return new WaystationError('TOO_LARGE', `${subject} may be ${limit / 1024 / 1024} MB at most.`);
}

export function checkFileSize(path: string, bytes: number): void {
  const limit = isTextFile(path) ? designLimits.textBytes : designLimits.fileBytes;
  if (bytes > limit) throw tooLarge(`The file ${path}`, limit);
}

/** Refuses a set of files that is too large, or that some file system could not hold. */
export function checkFileSet(sizes: readonly (readonly [path: string, bytes: number])[]): void {
  if (sizes.length > designLimits.files) {
    const message = `A design has at most ${counted(designLimits.files, 'file')}.`;
    throw new WaystationError('TOO_LARGE', message);
  }
  if (sizes.reduce((sum, [, bytes]) => sum + bytes, 0) > designLimits.totalBytes) {
    throw tooLarge('A design', designLimits.totalBytes);
  }
  const seen = new Map<string, string>();
  for (const [path] of sizes) {
    const twin = seen.get(path.toLowerCase());
    if (twin) throw invalidField('path', `${path} and ${twin} would be one file on some systems.`);
    seen.set(path.toLowerCase(), path);
  }
  for (const [key, path] of seen) {
    const folders = [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index));
    const file = folders.map((folder) => seen.get(folder)).find(Boolean);
    if (file)
      throw invalidField('path', `${file} cannot be both a file and the folder of ${path}.`);
  }
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const label = declaration.exec(bytes.toString('latin1', 0, 200))?.[2];
  // Tools often declare UTF-16 and write UTF-8, and the bytes tell those apart.
  if (!label || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A file as it is stored. Text is UTF-8 with `\n`, however it was saved. */
export function storedForm(path: string, bytes: Buffer): Buffer {
  checkFileSize(path, bytes.length);
  if (!isTextFile(path)) return bytes;
  const encoding = declaredEncoding(bytes);
  const text = decodeText(bytes, { name: path, encoding, advice: 'Save the file as UTF-8.' });
  return Buffer.from(
    text.replace(declaration, (all, start, label) =>
      /^utf-8$/i.test(label) ? all : `${start}utf-8`,
    ),
  );
}
