import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const modules = path.resolve(import.meta.dirname, '../../node_modules');

/** It has one of everything that a feed serves: a lazy chunk, styles, an asset and a shared library. */
const sources = {
  'src/index.tsx': `import { distance } from 'fastest-levenshtein';
    import { createElement as h, lazy } from 'react';
    import './style.css';
    export function setup(app) {
      const Page = lazy(() => import('./Page'));
      const { version, config, basePath } = app.meta;
      const text = [version, distance('kitten', 'sitting'), config.greeting].join(' ');
      app.registerPage('/weather', () => h(Page, { text, sun: basePath + 'sun.svg' }), { breadcrumb: 'Weather' });
      app.registerNavigationItem({ name: 'weather', path: '/weather', label: 'Weather', categoryName: 'Content' });
    }`,
  'src/Page.tsx': `import { createElement as h } from 'react';
    export default ({ text, sun }) => h('p', { className: 'weather' }, h('img', { src: sun, alt: 'Sun' }), 'Forecast ' + text);`,
  'public/sun.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle cx="12" cy="12" r="9"/></svg>',
};

/** A pilet in a folder of its own, which only the stock Piral CLI builds, packs and publishes. */
export class StockPilet {
  private constructor(private readonly folder: string) {}

  static async build({ name, version, schema, css }: Record<string, string>): Promise<StockPilet> {
    const folder = await mkdtemp(path.join(tmpdir(), 'waystation-pilet-'));
    const pilet = new StockPilet(folder);
    const packageJson = {
      name,
      version,
      description: 'The forecast for each site.',
      source: 'src/index.tsx',
      main: 'dist/index.js',
      piral: { name: '@waystation/shell' },
      importmap: { imports: { 'fastest-levenshtein': '' }, inherit: ['@waystation/shell'] },
    };
    await symlink(modules, path.join(folder, 'node_modules'), 'junction');
    for (const part of ['src', 'public']) await mkdir(path.join(folder, part));
    await writeFile(path.join(folder, 'package.json'), JSON.stringify(packageJson));
    for (const [file, text] of Object.entries({
      ...sources,
      'src/style.css': `.weather { ${css} }`,
    }))
      await writeFile(path.join(folder, file), text);
    await pilet.run('build', '--schema', schema, '--bundler', 'vite6', '--no-declaration');
    await pilet.run('pack');
    return pilet;
  }

  /** Gives what the CLI printed. It fails with that too. */
  async run(...words: string[]): Promise<string> {
    const cli = path.join(modules, 'piral-cli/lib/pilet-cli.js');
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [cli, ...words], {
      cwd: this.folder,
    }).catch(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)));
    return stdout + stderr;
  }

  remove(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }
}
