import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { inCheckout, root } from './checkout.js';

/** Where an import of a declaration file leads, in a form that Node's own resolution accepts. */
function publishedSpecifier(specifier, file, folder) {
  const own = /^@waystation\/(.+)/.exec(specifier)?.[1];
  if (!own) return specifier.startsWith('.') ? `${specifier}.js` : specifier;
  return path.relative(path.dirname(file), path.join(folder, 'packages', own, 'src/index.js'));
}

/** Writes the declarations of the backend plugin API, and of our packages that they mention. */
export async function buildTypes(output) {
  const { default: ts } = await import('typescript');
  const folder = inCheckout(output);
  const { config } = ts.readConfigFile(inCheckout('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const packages = ['content', 'translation'].map((name) => `packages/${name}/src/index.ts`);
  const program = ts.createProgram(
    ['backend/src/index.ts', ...packages].map((entry) => inCheckout(entry)),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      types: [],
      rootDir: root,
      outDir: folder,
    },
  );
  const files = new Map();
  program.emit(undefined, (file, text) => files.set(file, text));

  await rm(folder, { recursive: true, force: true });
  for (const [file, text] of files) {
    const specifiers = /(?<=(?:from |import ?\(?|declare module )['"])[^'"]+/g;
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(
      file,
      text.replace(specifiers, (found) => publishedSpecifier(found, file, folder)),
    );
  }
}
