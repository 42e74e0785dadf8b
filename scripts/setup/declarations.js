import path from 'node:path';
import { inCheckout, root } from './checkout.js';

/** Declaration files by their path in the checkout. Of our packages, only those among `entries` have them. */
export async function declarationsOf(entries) {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(inCheckout('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    entries.map((entry) => inCheckout(entry)),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      types: [],
      rootDir: root,
      outDir: root,
    },
  );
  const files = new Map();
  program.emit(undefined, (file, text) => files.set(path.relative(root, file), text));
  return files;
}

const specifiers =
  /(?<=^(?:(?:import|export)\b.*\bfrom |import |declare module )['"]|\bimport\(['"])[^'"]+/gm;

/** The file among `files` that an import leads to, unless it is another package's. */
function resolve(files, file, specifier) {
  const own = /^@waystation\/(.+)/.exec(specifier)?.[1];
  const target = own ? `packages/${own}/src` : path.join(path.dirname(file), specifier);
  if (!own && !specifier.startsWith('.')) return undefined;
  return [`${target}.d.ts`, `${target}/index.d.ts`].find((name) => files.has(name));
}

/**
 * The files that `entries` lead to. Their imports of our own code are relative, in a form that
 * Node's resolution accepts, but for the packages in `beside`, which are installed with them.
 */
export function publishable(files, entries, beside = []) {
  const reached = new Map(entries.map((entry) => [entry, '']));
  for (const file of reached.keys()) {
    const text = files.get(file).replace(/^import '.+\.css';\n/gm, '');
    const relative = (specifier) => {
      const target = !beside.includes(specifier) && resolve(files, file, specifier);
      if (!target) return specifier;
      if (!reached.has(target)) reached.set(target, '');
      return path
        .relative(path.dirname(file), target)
        .replace(/^(?!\.)/, './')
        .replace(/\.d\.ts$/, '.js');
    };
    reached.set(file, text.replace(specifiers, relative));
  }
  return reached;
}
