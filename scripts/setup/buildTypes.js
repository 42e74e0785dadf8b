import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { inCheckout } from './checkout.js';
import { declarationsOf, publishable } from './declarations.js';

const source = 'backend/src';

/** Modules add their extension points and settings to `Plugin` and `Config` where they use them. */
async function extendingFiles() {
  const names = await readdir(inCheckout(source), { recursive: true });
  const found = [];
  for (const name of names.filter((name) => /(?<!\.test)\.ts$/.test(name)).sort()) {
    const text = await readFile(inCheckout(source, name), 'utf8');
    if (/^declare module '.*\/(plugin|config)'/m.test(text)) found.push(name);
  }
  return found;
}

/** Writes the declarations of the backend plugin API, and of our packages that they mention. */
export async function buildTypes(output) {
  const extending = await extendingFiles();
  const files = await declarationsOf([
    ...['index.ts', ...extending].map((name) => `${source}/${name}`),
    ...['content', 'translation'].map((name) => `packages/${name}/src/index.ts`),
  ]);
  const index = `${source}/index.d.ts`;
  const imports = extending.map((name) => `import './${name.replace(/\.ts$/, '')}';\n`);
  files.set(index, imports.join('') + files.get(index));

  await rm(inCheckout(output), { recursive: true, force: true });
  for (const [file, text] of publishable(files, [index])) {
    await mkdir(inCheckout(output, path.dirname(file)), { recursive: true });
    await writeFile(inCheckout(output, file), text);
  }
}
