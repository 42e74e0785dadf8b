// What the shell and pilets, ours and teams', add to the Piral CLI's own Vite settings.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Each name that lucide-react exports as a module's default, with that module's file. */
function iconFiles() {
  const main = createRequire(import.meta.url).resolve('lucide-react');
  const folder = path.resolve(main, '../../esm');
  const index = readFileSync(path.join(folder, 'lucide-react.mjs'), 'utf8');
  return new Map(
    [...index.matchAll(/^export \{(.+)\} from '(.+)';$/gm)].flatMap(([, names, file]) =>
      [...names.matchAll(/default as (\w+)/g)].map(([, name]) => [name, path.join(folder, file)]),
    ),
  );
}

/** Through the package's index, a build reads all 2,000 icons, which takes most of its time. */
function importIconsDirectly() {
  let files;
  const direct = (specifier) => {
    const [name, alias = name] = specifier.split(/\s+as\s+/);
    return files.has(name)
      ? `import ${alias} from ${JSON.stringify(files.get(name))};`
      : `import { ${specifier} } from "lucide-react";`;
  };
  return {
    name: 'import-icons-directly',
    transform(code) {
      if (!code.includes('lucide-react')) return undefined;
      files ??= iconFiles();
      const imports = /^import \{([^}]+)\} from "lucide-react";/gm;
      const inPlaceOf = (statement, specifiers) =>
        specifiers
          .trim()
          .split(/\s*,\s*/)
          .map(direct)
          .join('') + statement.replace(/./g, '');
      // The line breaks are kept, so the source map still holds.
      return { code: code.replace(imports, inPlaceOf), map: null };
    },
  };
}

export default {
  plugins: [importIconsDirectly()],
  build: {
    reportCompressedSize: false,
    // Libraries mark modules "use client" for server rendering, which the portal has none of.
    rollupOptions: {
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
};
