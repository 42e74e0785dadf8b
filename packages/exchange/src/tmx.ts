import { fromHtml, numberedLike } from './html';
import type { Unit } from './unit';
import { readNativeCodes, writeNativeCodes } from './xliff/nativeCodes';
import { childOf, childrenOf, textIn, type XmlElement } from './xml/walkXml';
import { block, element, startTag, xmlDeclaration } from './xml/writeXml';

/** Both texts are HTML. */
export interface TmxPair {
  sourceLocale: string;
  source: string;
  locale: string;
  target: string;
  updatedAt: Date;
}

/** A unit for each translation. Where any language may be the source, the first is taken. */
export function readTmxUnit(tu: XmlElement, headerLocale = ''): Unit[] {
  const variants = childrenOf(tu, 'tuv').map((tuv) => ({
    // TMX 1.1 has `lang`.
    locale: tuv.attributes['xml:lang'] ?? tuv.attributes.lang,
    content: readNativeCodes(childOf(tuv, 'seg') ?? { ...tuv, children: [] }),
  }));
  const named = (tu.attributes.srclang ?? headerLocale).toLowerCase();
  const languageOf = (tag = ''): string | undefined => tag.toLowerCase().split(/[-_]/)[0];
  const source =
    variants.find(({ locale }) => locale?.toLowerCase() === named) ??
    variants.find(({ locale }) => languageOf(locale) === languageOf(named)) ??
    variants[0];
  return variants
    .filter((variant) => variant !== source)
    .map(({ locale, content }) => ({
      id: tu.attributes.tuid ?? '',
      sourceLocale: source?.locale,
      locale,
      source: source?.content ?? [],
      target: content,
      notes: childrenOf(tu, 'note').map(textIn),
    }));
}

function writePair({ sourceLocale, locale, updatedAt, ...html }: TmxPair): string {
  const source = fromHtml(html.source);
  const variants = [
    [sourceLocale, source],
    [locale, numberedLike(source, fromHtml(html.target))],
  ] as const;
  return block(
    'tu',
    { srclang: sourceLocale, changedate: updatedAt.toISOString().replace(/[-:]|\.\d+/g, '') },
    variants.map(([tag, content]) =>
      element('tuv', { 'xml:lang': tag }, element('seg', {}, writeNativeCodes(content, 'tmx'))),
    ),
  );
}

/** TMX 1.4b, a piece for each batch of pairs, so that a memory of any size can be streamed. */
export async function* writeTmx(
  batches: AsyncIterable<readonly TmxPair[]> | Iterable<readonly TmxPair[]>,
  toolVersion: string,
): AsyncGenerator<string> {
  const header = element('header', {
    creationtool: 'Waystation',
    creationtoolversion: toolVersion,
    segtype: 'paragraph',
    'o-tmf': 'Waystation',
    adminlang: 'en',
    srclang: '*all*',
    datatype: 'html',
  });
  yield `${xmlDeclaration}${startTag('tmx', { version: '1.4' })}\n${header}\n<body>\n`;
  for await (const pairs of batches) yield pairs.map((pair) => `${writePair(pair)}\n`).join('');
  yield '</body>\n</tmx>\n';
}
