import { slugFrom } from '@waystation/content';
import { findMarkdownFiles, nameOf } from './findMarkdownFiles';
import { localImage } from './localImage';
import { pageHref } from './pageHref';
import { readArticle, type Article } from './readArticle';

/** What is stored already, so that an import adds only what is missing. */
export interface Installation {
  defaultLocale?: string;
  locales: string[];
  /** The site to import into, if it exists. */
  site?: { locales: string[]; nodeKeys: string[] };
  /** The source locale of each existing page, by its name. */
  sourceLocales: Record<string, string>;
}

export interface MarkdownImport {
  siteKey: string;
  publish: boolean;
  encoding?: string;
  installation: Installation;
}

/** A line of a content bundle, and the file or folder to name if it is refused. */
export interface BundleLine {
  origin: string;
  line: object;
}

/** The files of one page, the most preferred locale first. */
type Variations = [Article, ...Article[]];

const homeNames = ['index', 'home', 'readme'];
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Turns a folder of `<locale>/<name>.md` files into the lines of a content bundle. */
export async function readMarkdownFolder(
  folder: string,
  options: MarkdownImport,
): Promise<{ lines: BundleLine[]; warnings: string[] }> {
  const { installation, encoding } = options;
  const warnings = new Set<string>();
  const files = await findMarkdownFiles(folder, (message) => warnings.add(message));
  const locales = preferredFirst([...new Set(files.map(({ locale }) => locale))], installation);
  const names = new Set([
    ...files.map(({ name }) => name),
    ...Object.keys(installation.sourceLocales),
  ]);

  const pagesByName = new Map<string, Variations>();
  for (const file of locales.flatMap((tag) => files.filter(({ locale }) => locale === tag))) {
    const article = await readArticle(file, {
      folder,
      encoding,
      hrefFor: (href) => pageHref(href, file, names),
      srcFor: (source) => localImage(folder, file.origin, source),
      warn: (message) => warnings.add(`${file.origin}: ${message}`),
    });
    pagesByName.set(file.name, [...(pagesByName.get(file.name) ?? []), article] as Variations);
  }
  const pages = [...pagesByName.values()].sort(inNavigationOrder);
  for (const article of pages.flat()) followAnchors(article, pagesByName);

  const defaultLocale = installation.defaultLocale ?? locales[0];
  const lines = [
    ...locales
      .filter((tag) => !installation.locales.includes(tag))
      .map((tag) => ({
        origin: tag,
        line: { kind: 'locale', tag, ...(tag === defaultLocale && { default: true }) },
      })),
    ...siteLines(locales, pages, options),
    ...pages.map((page) => pageLine(page, options)),
    ...folderLines(pages, options),
    ...pages.map((page) => nodeLine(page, defaultLocale, options)),
  ];
  return { lines, warnings: [...warnings] };
}

/** Points links at the anchors that headings have now, which are known once every file is read. */
function followAnchors(article: Article, pagesByName: Map<string, Variations>): void {
  const link = /(?<= href=")(?:page:([^"#]+))?#([^"]+)/g;
  article.body = article.body.replace(link, (href, name = article.name, anchor: string) => {
    const target = pagesByName.get(name)?.find(({ locale }) => locale === article.locale);
    return href.slice(0, -anchor.length) + (target?.anchors.get(anchor) ?? anchor);
  });
}

/** The first becomes the default of a new site, and the source of new pages. */
function preferredFirst(locales: string[], { site, defaultLocale }: Installation): string[] {
  const english = locales.filter((tag) => /^en\b/.test(tag));
  const preferred = [site?.locales[0], defaultLocale, ...english].flatMap((tag) =>
    tag && locales.includes(tag) ? tag : [],
  );
  return [...new Set([...preferred, ...locales.toSorted()])];
}

function inNavigationOrder(one: Variations, other: Variations): number {
  const orderOf = (page: Variations): number =>
    page.find(({ order }) => order !== undefined)?.order ??
    (homeNames.includes(page[0].name) ? -Infinity : Infinity);
  return orderOf(one) - orderOf(other) || byName(one[0].name, other[0].name);
}

function siteLines(
  locales: string[],
  pages: Variations[],
  { siteKey: key, installation: { site } }: MarkdownImport,
): BundleLine[] {
  const origin = `--site ${key}`;
  if (site) {
    const all = [...new Set([...site.locales, ...locales])];
    return all.length > site.locales.length
      ? [{ origin, line: { kind: 'site', key, locales: all } }]
      : [];
  }
  const sources = pages.map(([source]) => source);
  const home =
    sources.find(({ name }) => homeNames.includes(name)) ?? sources.find(({ isDraft }) => !isDraft);
  const name = key.charAt(0).toUpperCase() + key.slice(1).replaceAll('-', ' ');
  return [{ origin, line: { kind: 'site', key, name, locales, home: home?.name } }];
}

function pageLine(page: Variations, { publish, installation }: MarkdownImport): BundleLine {
  const { name, locale } = page[0];
  const sourceLocale = storedSourceLocale(name, installation) ?? locale;
  const contentOf = ({ title, description, body, isDraft }: Article): object => ({
    title,
    description,
    body,
    publish: publish && !isDraft,
  });
  const source = page.find((article) => article.locale === sourceLocale);
  const translations = byLocale(
    page.filter((article) => article !== source),
    contentOf,
  );
  return {
    origin: (source ?? page[0]).origin,
    line: { kind: 'page', name, sourceLocale, ...(source && contentOf(source)), translations },
  };
}

/**
 * Labels are written in the installation's default locale, and translated from there. Nodes go live
 * at once, so the title of a draft never replaces a label, and as a translation waits for review.
 */
function nodeLine(
  page: Variations,
  defaultLocale: string | undefined,
  { siteKey, publish, installation }: MarkdownImport,
): BundleLine {
  const { name, trail, origin } = page[0];
  const translations = byLocale(
    page.filter(({ locale }) => locale !== defaultLocale),
    ({ title, isDraft }) => ({ label: title, publish: publish && !isDraft }),
  );
  const labelled = page.find(({ locale }) => locale === defaultLocale) ?? page[0];
  const sourceLocale = storedSourceLocale(name, installation) ?? labelled.locale;
  const publishesSource =
    publish && !labelled.isDraft && page.some(({ locale }) => locale === sourceLocale);
  const staysAsItIs = installation.site?.nodeKeys.includes(name) && !publishesSource;
  const own = staysAsItIs ? {} : { ...placeOf(trail), label: labelled.title, page: name };
  return { origin, line: { kind: 'node', site: siteKey, key: name, ...own, translations } };
}

/** A node for each folder that has neither a page nor a node yet. */
function folderLines(pages: Variations[], { siteKey, installation }: MarkdownImport): BundleLine[] {
  const keys = new Set([
    ...pages.map(([{ name }]) => name),
    ...(installation.site?.nodeKeys ?? []),
  ]);
  return pages.flatMap(([{ trail, origin }]) =>
    trail.slice(0, -1).flatMap((label, depth) => {
      const folder = trail.slice(0, depth + 1);
      const key = nameOf(folder);
      if (keys.has(key)) return [];
      keys.add(key);
      return { origin, line: { kind: 'node', site: siteKey, key, ...placeOf(folder), label } };
    }),
  );
}

function placeOf(trail: string[]): { parent: string | null; slug: string } {
  return { parent: nameOf(trail.slice(0, -1)) || null, slug: slugFrom(trail.at(-1) ?? '') };
}

function storedSourceLocale(name: string, { sourceLocales }: Installation): string | undefined {
  return Object.hasOwn(sourceLocales, name) ? sourceLocales[name] : undefined;
}

function byLocale(articles: Article[], valueOf: (article: Article) => object): object {
  return Object.fromEntries(articles.map((article) => [article.locale, valueOf(article)]));
}
