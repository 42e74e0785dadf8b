import { Liquid, type Context, type TagToken } from 'liquidjs';
import { LRUCache } from 'lru-cache';
import type { Design } from '../../modules/design/liveDesign';

/** A design that is ready to render. */
export interface CompiledDesign extends Design {
  /** Where its files are served from, with no slash at the end. */
  assetsPath: string;
  /** `placeholders` holds the HTML that each `{% placeholder %}` stands for. */
  render(file: string, view: object, placeholders?: Record<string, string>): string;
  /** The design's own words, such as "Menu", in the nearest language that it has. */
  stringsFor(locale: string): Record<string, string>;
}

export const assetsPrefix = '/_/design/';

const placeholderKey = Symbol('placeholders');
const compiled = new LRUCache<string, CompiledDesign>({ max: 4 });

function createLiquid({ files }: Design): Liquid {
  // A template is named with its extension in CmsSite.xml, and without it in `render` and `layout`.
  const templates = [...files]
    .filter(([name]) => name.endsWith('.liquid'))
    .flatMap(([name, content]) =>
      [name, name.replace(/\.liquid$/, '')].map((alias) => [alias, content.toString()]),
    );
  const liquid = new Liquid({
    templates: Object.fromEntries(templates),
    relativeReference: false,
    cache: true,
    outputEscape: 'escape',
    strictFilters: true,
    renderLimit: 5000,
    memoryLimit: 100_000_000,
  });
  liquid.registerTag('placeholder', {
    parse(token: TagToken) {
      this.id = token.args.trim().replace(/^["']|["']$/g, '');
    },
    render(context: Context) {
      return (
        (context.globals as { [placeholderKey]: Record<string, string> })[placeholderKey][
          this.id
        ] ?? ''
      );
    },
  });
  return liquid;
}

function stringsOf({ files }: Design): (locale: string) => Record<string, string> {
  const byTag = new Map(
    [...files].flatMap(([name, content]) => {
      const tag = /^locales\/(.+)\.json$/.exec(name)?.[1];
      return tag ? [[tag, JSON.parse(content.toString())]] : [];
    }),
  );
  return (locale) => ({
    ...byTag.get('en'),
    ...byTag.get(locale.split('-')[0] ?? ''),
    ...byTag.get(locale),
  });
}

export function compileDesign(design: Design): CompiledDesign {
  const known = compiled.get(design.fingerprint);
  if (known) return known;
  const liquid = createLiquid(design);
  const result: CompiledDesign = {
    ...design,
    assetsPath: assetsPrefix + design.fingerprint,
    stringsFor: stringsOf(design),
    // As globals, the view reaches partials too.
    render: (file, view, placeholders = {}) =>
      liquid.renderFileSync(file, {}, { globals: { ...view, [placeholderKey]: placeholders } }),
  };
  compiled.set(design.fingerprint, result);
  return result;
}

/** A file that browsers may fetch: anything below the design's `assets` folder. */
export function assetAt({ files, assetsPath }: CompiledDesign, path: string): Buffer | undefined {
  return path.startsWith(`${assetsPath}/`)
    ? files.get(`assets${path.slice(assetsPath.length)}`)
    : undefined;
}
