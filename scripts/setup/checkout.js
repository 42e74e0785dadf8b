import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The absolute path of something in the checkout. */
export function inCheckout(...parts) {
  return path.join(root, ...parts);
}

export function manifestOf(folder) {
  return JSON.parse(readFileSync(inCheckout(folder, 'package.json'), 'utf8'));
}

/** The folder of every workspace, such as `pilets/pages`. */
export function workspaces() {
  return manifestOf('.')
    .workspaces.flatMap((pattern) => {
      if (!pattern.endsWith('/*')) return pattern;
      const parent = pattern.slice(0, -2);
      return readdirSync(inCheckout(parent)).map((name) => `${parent}/${name}`);
    })
    .filter((folder) => existsSync(inCheckout(folder, 'package.json')));
}
