import { unescape } from 'node:querystring';
import type { Template } from 'liquidjs';
import { LRUCache } from 'lru-cache';
import { pathFinder } from '../../modules/design/designFiles';
import { createLiquid } from '../../modules/design/liquid/createLiquid';
import { lasting } from '../../modules/design/liquid/reuseOutput';
import { globalsOf, type Parts } from '../../modules/design/liquid/tags';
import { templateSource } from '../../modules/design/liquid/templateSource';
import type { Design } from '../../modules/design/liveDesign';
import { fillSlots } from '../../modules/design/slots';
import { localeNames, stringsOf, type Strings } from '../../modules/design/strings';
import type { Plugin } from '../../platform/plugin';

/** A design that is ready to render. */
export interface CompiledDesign extends Design {
  /** Where its files are served from, with no slash at the end. */
  assetsPath: string;
  /** A file's path as it is stored, from any letter case. */
  findPath(written: string): string | undefined;
  /** The address of a file in `assets`, or of the locale's own copy in `assets/locales/<tag>`. */
  assetUrl(name: string, locale?: string): string | undefined;
  /** `asset_url` takes its locale from the view's `locale.tag`. */
  render(file: string, view: object, parts?: Parts): string;
  stringsFor(locale: string): Strings;
}

export const assetsPrefix = '/_/design/';

export function compileDesign(
  design: Design,
  plugins: readonly Plugin[] = [],
  assetsPath = assetsPrefix + design.fingerprint,
): CompiledDesign {
  const liquid = createLiquid(templateSource(design.files));
  const slots = fillSlots(design.cmsSite, plugins);
  const findPath = pathFinder(design.files);

  function findAsset(name: string, locale?: string): string | undefined {
    const folders = locale ? localeNames(locale).map((tag) => `assets/locales/${tag}`) : [];
    const path = [...folders, 'assets']
      .map((folder) => findPath(`${folder}/${name}`))
      .find(Boolean);
    return path && [assetsPath, ...path.split('/').slice(1).map(encodeURIComponent)].join('/');
  }

  const assetUrls = new LRUCache<string, { url?: string }>({
    maxSize: 200_000,
    sizeCalculation: (_, key) => key.length + 100,
  });
  function assetUrl(name: string, locale?: string): string | undefined {
    const key = `${locale} ${name}`;
    let found = assetUrls.get(key);
    if (!found) assetUrls.set(key, (found = { url: findAsset(name, locale) }));
    return found.url;
  }

  const surroundings = lasting({ slots, assetUrl });
  // LiquidJS's own cache is several generators away.
  const parsed = new Map<string, Template[]>();
  return {
    ...design,
    assetsPath,
    findPath,
    assetUrl,
    stringsFor: stringsOf(design.files),
    render(file, view, parts) {
      const templates = parsed.get(file) ?? liquid.parseFileSync(file);
      parsed.set(file, templates);
      return liquid.renderSync(templates, {}, { globals: globalsOf(view, surroundings, parts) });
    },
  };
}

/** A file that browsers may fetch: anything below the design's `assets` folder. `path` is encoded. */
export function assetAt(
  { files, findPath, assetsPath }: Pick<CompiledDesign, 'files' | 'findPath' | 'assetsPath'>,
  path: string,
): Buffer | undefined {
  if (!path.startsWith(`${assetsPath}/`)) return undefined;
  return files.get(findPath(`assets${unescape(path.slice(assetsPath.length))}`) ?? '');
}
