import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { canonicalDesignPath, cmsSiteFile } from '@waystation/content';
import { checkedPath, storedForm } from '../../modules/design/designFiles';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import type { ServerClient } from '../connectToServer';
import { holdsDesign, listFolder, namesIn, writeDesignFolder } from './designFolder';

const keyOf = (name: string): string => canonicalDesignPath(name).toLowerCase();

/** A file that differs only in encoding or line ends is left alone, so that git sees no change. */
async function isUpToDate(folder: string, name: string, content: Buffer): Promise<boolean> {
  const bytes = await readFile(path.join(folder, name));
  try {
    return storedForm(name, bytes).equals(content);
  } catch {
    return false;
  }
}

/** Brings a folder up to date with the draft. It deletes only when told to. */
export async function pullFolder(
  server: ServerClient,
  folder: string,
  prune: boolean,
): Promise<void> {
  const isKnown = await holdsDesign(folder);
  const { design } = await server.graphql<{
    design: { files: { path: string; base64: string }[] };
  }>('{ design { files { path base64 } } }');
  if (!isKnown && (await namesIn(folder)).length > 0) {
    const message = `${folder} has files, but no ${cmsSiteFile}. Name a design's folder, or an empty one.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  const leftOver = new Map(
    (isKnown ? await listFolder(folder) : []).map((name) => [keyOf(name), name]),
  );
  const changed = new Map<string, Buffer>();
  for (const file of design.files) {
    const content = Buffer.from(file.base64, 'base64');
    const local = leftOver.get(keyOf(file.path));
    leftOver.delete(keyOf(file.path));
    if (local && (await isUpToDate(folder, local, content))) continue;
    changed.set(local ?? checkedPath(file.path), content);
  }
  await writeDesignFolder(folder, changed);
  if (isKnown) for (const name of changed.keys()) console.error(`Wrote ${name}.`);
  for (const name of leftOver.values()) {
    if (prune) await rm(path.join(folder, name));
    console.error(prune ? `Deleted ${name}.` : `${name} is not in the design. --prune deletes it.`);
  }
  console.error(`Pulled the draft into ${folder}: ${counted(changed.size, 'file')} written.`);
}
