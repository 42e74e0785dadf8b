import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs from `backend/src` in tests and from `dist` otherwise, so the root is searched. */
function findRoot(folder: string): string {
  if (existsSync(path.join(folder, 'backend', 'starter'))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder) throw new Error('This installation of Waystation is incomplete.');
  return findRoot(parent);
}

const root = findRoot(path.dirname(fileURLToPath(import.meta.url)));

/** Where the files that ship with Waystation are. */
export const productFiles = {
  shell: path.join(root, 'dist', 'shell'),
  pilets: path.join(root, 'dist', 'pilets'),
  piletKit: path.join(root, 'dist', 'kit'),
  starterDesign: path.join(root, 'backend', 'starter', 'design'),
  designSchema: path.join(root, 'backend', 'starter', 'CmsSite.xsd'),
  demo: path.join(root, 'backend', 'starter', 'demo'),
};

export const productVersion: string = JSON.parse(
  readFileSync(path.join(root, 'package.json'), 'utf8'),
).version;
