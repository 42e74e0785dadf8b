// The public APIs as their users' compilers see them, for review. It reads what is built in dist.
import { createReadStream } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import ts from 'typescript';
import { inCheckout } from './setup/checkout.js';

/** Tables are no API, and `backend/schema.graphql` shows the schema. */
const leftOut = /\.generated\.d\.ts$/;

async function readTarball(file) {
  const files = new Map();
  for await (const entry of createReadStream(inCheckout(file)).pipe(createGunzip()).pipe(extract()))
    files.set(entry.header.name.replace('package/types', ''), await text(entry));
  return files;
}

async function readTypes(folder) {
  const names = (await readdir(inCheckout(folder), { recursive: true })).filter((name) =>
    name.endsWith('.d.ts'),
  );
  return new Map(
    await Promise.all(
      names.map(async (name) => [`/${name}`, await readFile(inCheckout(folder, name), 'utf8')]),
    ),
  );
}

/** Other packages are not loaded, so their types stay names. */
function programOf(files, entries) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  return ts.createProgram(entries, options, {
    ...ts.createCompilerHost(options),
    fileExists: (name) => files.has(name),
    directoryExists: () => true,
    getSourceFile: (name, version) => ts.createSourceFile(name, files.get(name), version, true),
  });
}

function print(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const printed = ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, statement, node.getSourceFile());
  return printed.replace(/^(export )?(declare )?/, '').replace(/import\("\.[^"]*"\)\./g, '');
}

function isTopLevel(node) {
  const { parent } = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return Boolean(parent) && (ts.isSourceFile(parent) || ts.isModuleBlock(parent));
}

/**
 * What the entry points export, and every declaration that this mentions. Comments and file names
 * are left out, so that only a change to the API changes the report.
 */
export function reportOn(files, entries) {
  const program = programOf(files, Object.values(entries));
  const checker = program.getTypeChecker();
  const reached = new Set();

  function reach(symbol) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      if (
        isTopLevel(node) &&
        !ts.isModuleDeclaration(node) &&
        !leftOut.test(node.getSourceFile().fileName)
      )
        reached.add(node);
    }
  }

  function follow(node) {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, follow);
  }

  const lists = Object.entries(entries).map(([name, file]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    exported.forEach(reach);
    return `## Exported from ${name}\n\n${exported
      .map(({ name }) => `- ${name}`)
      .sort()
      .join('\n')}`;
  });
  // What we add to other packages' types, as the Pilet API does to Piral's.
  for (const node of program.getSourceFiles().flatMap(({ statements }) => statements))
    if (ts.isModuleDeclaration(node) && !node.name.text.startsWith('.')) reached.add(node);
  for (const node of reached) follow(node);

  const declarations = [...reached].map((node) => `${node.name.text}\0${print(node)}`).sort();
  return [
    '<!-- "npm run generate" writes this. Programs rely on all of it, so review each change. -->',
    ...lists,
    '## Declarations',
    `\`\`\`ts\n${declarations.map((keyed) => keyed.split('\0')[1]).join('\n\n')}\n\`\`\`\n`,
  ].join('\n\n');
}

/** The reports by their path in the checkout. */
export async function apiReports() {
  const reports = {
    ui: reportOn(await readTarball('dist/kit/ui.tgz'), {
      '@waystation/ui': '/packages/ui/src/index.d.ts',
    }),
    portal: reportOn(await readTarball('dist/kit/portal.tgz'), {
      '@waystation/portal': '/packages/portal/src/index.d.ts',
      '@waystation/portal/testing': '/packages/portal/src/testing/index.d.ts',
    }),
    waystation: reportOn(await readTypes('dist/types'), { waystation: '/backend/src/index.d.ts' }),
  };
  return Object.entries(reports).map(([name, report]) => [
    path.join('docs/api', `${name}.md`),
    report,
  ]);
}
