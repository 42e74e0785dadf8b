// What plugin teams get from the portal: three npm tarballs, and the files of a new pilet.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { inCheckout, manifestOf, root } from './checkout.js';
import { declarationsOf, publishable } from './declarations.js';
import { SetupError } from './runProgram.js';

const scaffold = 'backend/starter/pilet';
const docs = readdirSync(inCheckout('docs'))
  .filter((name) => /pilet|plugin-tutorial/.test(name))
  .map((name) => `docs/${name}`);

export const kitInputs = [
  scaffold,
  ...docs,
  ...['cli', 'app/localServer.ts', 'platform/contentHash.ts', 'platform/errors.ts'].map(
    (name) => `backend/src/${name}`,
  ),
  'piral-instance/package.json',
  'scripts/viteConfig.js',
  'scripts/setup/buildKit.js',
  'scripts/setup/declarations.js',
];

const shared = Object.keys(manifestOf('piral-instance').importmap.imports);
const testLibraries = ['@testing-library/react', 'vitest'];
const tools = [
  ...testLibraries,
  ...['@testing-library/dom', '@testing-library/user-event', 'jsdom'],
  ...['@types/react', '@types/react-dom', 'typescript'],
  ...['lucide-react', 'piral-cli', 'piral-cli-vite6', 'vite'],
];

/** A team starts with the very versions that this release was built and tested with. */
function versionsOf(names) {
  return Object.fromEntries(
    names.toSorted().map((name) => [name, manifestOf(`node_modules/${name}`).version]),
  );
}

/** In a portal, pilets get all this from the shell. These bundles run in Node, for tests and tools. */
async function bundle(entryPoints, external, options) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints,
    external,
    outdir: 'lib',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20.19',
    logLevel: 'warning',
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
    ...options,
  }).catch(() => {
    throw new SetupError('The packages for plugin teams could not be built. See above.');
  });
  return outputFiles
    .filter((file) => file.path.endsWith('.js'))
    .map((file) => [path.relative(root, file.path), file.text]);
}

function copyOf(file, name = file) {
  return readFile(inCheckout(file), 'utf8').then((text) => [name, text]);
}

async function library(name, entries, { types, dependencies, files }) {
  const sources = Object.entries(entries).map(([entry, file]) => [
    entry,
    `packages/${name}/src/${file}`,
  ]);
  const beside = shared.filter((other) => other !== `@waystation/${name}`);
  const declarations = publishable(
    types,
    sources.map(([, file]) => `${file}.d.ts`),
    beside,
  );
  const exports = sources.map(([entry, file]) => [
    entry === 'index' ? '.' : `./${entry}`,
    { types: `./types/${file}.d.ts`, default: `./lib/${entry}.js` },
  ]);
  const entryPoints = Object.fromEntries(sources.map(([entry, file]) => [entry, `${file}.ts`]));
  return {
    manifest: {
      ...manifestOf(`packages/${name}`),
      main: undefined,
      exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
      // For their types alone.
      dependencies: versionsOf(dependencies),
    },
    files: [
      ...(await bundle(entryPoints, [...beside, ...testLibraries])),
      ...[...declarations].map(([file, text]) => [`types/${file}`, text]),
      ...(await Promise.all(files)),
    ],
  };
}

/** The Piral CLI learns from it what the shell shares. `npm start` shows the portal's own shell. */
async function emulator() {
  const { name, version, license } = manifestOf('piral-instance');
  const [[, command]] = await bundle({ command: 'backend/src/cli/pilet/kitMain.ts' }, [], {
    splitting: false,
  });
  return {
    manifest: {
      ...{ name, version, license },
      description: 'Builds a pilet for the Waystation portal, and runs it in there.',
      private: true,
      type: 'module',
      bin: { 'waystation-pilet': 'command.js' },
      exports: { './vite': './viteConfig.js', './package.json': './package.json' },
      app: 'app/index.html',
      piralCLI: { version: manifestOf('node_modules/piral-cli').version, generated: true },
      sharedDependencies: shared,
    },
    files: [
      ['command.js', `#!/usr/bin/env node\n${command}`],
      [
        'app/index.html',
        '<!doctype html><title>Waystation</title><p>The portal needs its backend. Run "npm start".\n',
      ],
      await copyOf('scripts/viteConfig.js', 'viteConfig.js'),
    ],
  };
}

/** The same files give the same bytes, so that a team's lockfile changes only when they do. */
async function tarballOf({ manifest, files }) {
  const { pack } = await import('tar-stream');
  const archive = pack();
  const all = [
    ['package.json', JSON.stringify(manifest, null, 2)],
    await copyOf('LICENSE'),
    ...files,
  ];
  for (const [name, text] of all)
    archive.entry({ name: `package/${name}`, mtime: new Date(0) }, text);
  archive.finalize();
  return gzipSync(await buffer(archive));
}

/** A leading underscore hides a file from the tools of this checkout, and stands for a dot in `_npmrc`. */
async function readScaffold() {
  const entries = await readdir(inCheckout(scaffold), { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)))
    .map((file) =>
      copyOf(
        file,
        path
          .relative(scaffold, file)
          .replace(/^_(?=\w+$)/, '.')
          .replace(/^_/, ''),
      ),
    );
  return Object.fromEntries(await Promise.all(files));
}

export async function buildKit(output) {
  const entries = ['portal/src/testing', 'portal/src', 'ui/src', 'content/src', 'translation/src'];
  const types = await declarationsOf(entries.map((folder) => `packages/${folder}/index.ts`));
  types.set(...(await copyOf('packages/portal/src/schema.generated.d.ts')));
  const packages = {
    shell: await emulator(),
    ui: await library(
      'ui',
      { index: 'index' },
      {
        types,
        dependencies: [],
        files: [copyOf('packages/ui/src/styles/tokens.css', 'tokens.css')],
      },
    ),
    portal: await library(
      'portal',
      { index: 'index', testing: 'testing/index' },
      {
        types,
        dependencies: ['gql.tada', 'piral-core'],
        files: docs.map((file) => copyOf(file)),
      },
    ),
  };

  await rm(inCheckout(output), { recursive: true, force: true });
  await mkdir(inCheckout(output), { recursive: true });
  const index = {
    packages: [],
    devDependencies: versionsOf([
      ...tools,
      ...shared.filter((name) => !/^@waystation|^react\//.test(name)),
    ]),
    overrides: { 'vite-plugin-environment': manifestOf('.').overrides['vite-plugin-environment'] },
    scaffold: await readScaffold(),
  };
  for (const [key, contents] of Object.entries(packages)) {
    const tarball = await tarballOf(contents);
    const { name, version } = contents.manifest;
    const sha256 = createHash('sha256').update(tarball).digest('hex');
    index.packages.push({ name, version, file: `${key}.tgz`, sha256 });
    await writeFile(inCheckout(output, `${key}.tgz`), tarball);
  }
  await writeFile(inCheckout(output, 'index.json'), JSON.stringify(index));
}
