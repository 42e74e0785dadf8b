// The benchmark's site: the same for every run, and known well enough to check each answer.

export const locales = ['en', 'de', 'fr', 'es', 'ja'] as const;
export const siteHost = 'bench.localhost';
export const nodeCount = 50;

/** One title in 25 has it. */
export const rareWord = 'lighthouse';

const syllables = 'ba ce di fo gu ha je ki lo mu na pe ri so tu va we xi yo zu'.split(' ');

/** Made-up words from a seed, 8,000 different ones. */
export function words(seed: number, count: number): string {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const syllable = (): string => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return syllables[(state >>> 0) % syllables.length] ?? '';
  };
  return Array.from({ length: count }, () => syllable() + syllable() + syllable()).join(' ');
}

export function titleOf(page: number, locale = 'en'): string {
  return `${words(page, 2)} ${page % 25 === 0 ? rareWord : 'harbour'} ${locale} ${page}`;
}

/** Five paragraphs, and 2 kB in all. */
function bodyOf(page: number, locale: number): string {
  const paragraph = (index: number): string => {
    const seed = (page * locales.length + locale) * 5 + index;
    return `<p>${words(seed, 53)} <strong>${words(-seed - 2, 1)}</strong>.</p>`;
  };
  return [0, 1, 2, 3, 4].map(paragraph).join('');
}

/** Ten nodes are at the top, with four below each. */
function nodePathOf(node: number): string {
  return node < 10 ? `/section-${node}` : `/section-${node % 10}/section-${node}`;
}

export function pathOf(page: number, locale: string): string {
  const prefix = locale === locales[0] ? '' : `/${locale}`;
  return `${prefix}${nodePathOf(page % nodeCount)}${page < nodeCount ? '' : `/page-${page}`}`;
}

export function bundleOf(lines: readonly object[]): string {
  return [{ kind: 'bundle', version: 1 }, ...lines].map((line) => JSON.stringify(line)).join('\n');
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

export function pageLine(page: number): object {
  const [source, ...others] = locales.map((tag, index) => ({
    title: titleOf(page, tag),
    body: bodyOf(page, index),
    publish: true,
  }));
  const translations = Object.fromEntries(others.map((one, index) => [locales[index + 1], one]));
  return { kind: 'page', name: `page-${page}`, ...source, translations };
}

export const localeLines = locales.map((tag) => ({ kind: 'locale', tag }));

/** The first pages are the nodes' standard ones, and the rest are shared out among the nodes. */
export function siteLines(pageCount: number): object[] {
  const nodes = range(0, nodeCount).map((node) => ({
    kind: 'node',
    site: 'bench',
    key: `section-${node}`,
    slug: `section-${node}`,
    parent: node < 10 ? null : `section-${node % 10}`,
    label: `Section ${node}`,
    page: `page-${node}`,
    also: range(1, Math.ceil((pageCount - node) / nodeCount)).map(
      (row) => `page-${row * nodeCount + node}`,
    ),
  }));
  return [{ kind: 'site', key: 'bench', name: 'Bench', locales }, ...nodes];
}
