import { LRUCache } from 'lru-cache';
import { createLiquid, globalsOf, type Parts } from '../../modules/design/liquid/createLiquid';
import type { Design } from '../../modules/design/liveDesign';

/** A design that is ready to render. */
export interface CompiledDesign extends Design {
  /** Where its files are served from, with no slash at the end. */
  assetsPath: string;
  render(file: string, view: object, parts?: Parts): string;
  /** The design's own words, such as "Menu", in the nearest language that it has. */
  stringsFor(locale: string): Record<string, string>;
}

export const assetsPrefix = '/_/design/';

const compiled = new LRUCache<string, CompiledDesign>({ max: 4 });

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
  const liquid = createLiquid(design.files);
  const result: CompiledDesign = {
    ...design,
    assetsPath: assetsPrefix + design.fingerprint,
    stringsFor: stringsOf(design),
    render: (file, view, parts = {}) =>
      liquid.renderFileSync(file, {}, { globals: globalsOf(view, parts) }),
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
