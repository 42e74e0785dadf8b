import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { canonicalDesignPath, cmsSiteFile, designLimits } from '@waystation/content';
import {
  checkedPath,
  checkFileSet,
  checkFileSize,
  storedForm,
} from '../../modules/design/designFiles';
import { WaystationError } from '../../platform/errors';
import { productFiles } from '../../platform/productFiles';
import type { Files } from '../../platform/readFolder';

/** It belongs to the release and not to a design, so it is written afresh and never pushed. */
const schemaFile = 'CmsSite.xsd';

/** What git, package managers, editors and operating systems leave in a folder. */
const litter =
  /^(\..*|node_modules|__MACOSX|Thumbs\.db|desktop\.ini|Icon\r|~\$.*|#.*#|.*(~|\.(bak|orig|swp|tmp))|CmsSite\.xsd)$/i;

function refusal(message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message);
}

/** The names at a folder's top that count. A folder that is not there has none. */
export async function namesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOTDIR') throw refusal(`${folder} is a file. Name the design's folder.`);
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  return names.filter((name) => !litter.test(name));
}

export async function holdsDesign(folder: string): Promise<boolean> {
  return (await namesIn(folder)).some((name) => canonicalDesignPath(name) === cmsSiteFile);
}

/** Paths as they are on disk. It stops early in a folder that is far too large for a design. */
export async function listFolder(root: string): Promise<string[]> {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of await readdir(path.join(root, folder), { withFileTypes: true })) {
      const file = path.posix.join(folder, entry.name);
      if (litter.test(entry.name)) continue;
      if (entry.isDirectory()) folders.push(file);
      else if (entry.isFile()) files.push(file);
      // A link could bring in, or write to, anything on this machine.
      else throw refusal(`${file} is a link or a device. Put the file itself into the design.`);
    }
    if (files.length > designLimits.files) break;
  }
  return files.sort();
}

/** A design's files as the server would store them. */
export async function readDesignFolder(folder: string): Promise<Files> {
  if (!(await holdsDesign(folder))) {
    throw refusal(
      `There is no ${cmsSiteFile} in ${folder}. "waystation design init" writes a design.`,
    );
  }
  const found = [];
  for (const name of await listFolder(folder)) {
    const onDisk = path.join(folder, name);
    found.push({ onDisk, path: checkedPath(name), size: (await stat(onDisk)).size });
  }
  for (const file of found) checkFileSize(file.path, file.size);
  checkFileSet(found.map((file) => [file.path, file.size]));

  const files = new Map<string, Buffer>();
  for (const file of found)
    files.set(file.path, storedForm(file.path, await readFile(file.onDisk)));
  return files;
}

/** Writes the files, and the schema that gives editors their completion. */
export async function writeDesignFolder(folder: string, files: Files): Promise<void> {
  const schema = [schemaFile, await readFile(productFiles.designSchema)] as const;
  for (const [name, content] of [...files, schema]) {
    const file = path.join(folder, name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, content);
  }
}
