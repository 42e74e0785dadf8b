// Between rich text and content with codes. It splits HTML and does not make it safe.
import { codesIn, tidied, type Code, type Content } from './unit';
import { notInXml } from './xml/writeXml';

const token = /(<\/?[a-z][^\s<>/"']*(?:[\s/](?:"[^"<]*"|'[^'<]*'|[^"'<>])*)?>|&#?\w{1,32};)/i;
const voidTags = new Set('area br col embed hr img input source track wbr'.split(' '));

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\u00a0': '&nbsp;',
};
const characters = new Map([
  ...Object.entries(entities).map(([character, entity]) => [entity, character] as const),
  ['&quot;', '"'],
  ['&apos;', "'"],
  ['&#39;', "'"],
  ['&#x27;', "'"],
]);

/** In lower case. Nothing for a code that is no tag. */
export function tagNameOf({ data }: Code): string | undefined {
  return /^<\/?([a-z][^\s<>/]*)/i.exec(data ?? '')?.[1]?.toLowerCase();
}

/** Codes are numbered from 1. A tag without a properly nested partner stands alone, as does a rare entity. */
export function fromHtml(html: string): Content {
  const open: Code[] = [];
  let count = 0;
  const parts = html.split(token).map((piece, index): string | Code => {
    const text = index % 2 === 0 ? piece : characters.get(piece);
    if (text !== undefined) return text;
    const data = piece.replace(notInXml, (character) => `&#${character.charCodeAt(0)};`);
    const code: Code = { kind: 'alone', id: '', data };
    const name = tagNameOf(code);
    const opener = open.at(-1);
    if (data.startsWith('</') && opener && tagNameOf(opener) === name) {
      open.pop();
      opener.kind = 'open';
      return { kind: 'close', id: opener.id, data };
    }
    code.id = String(++count);
    if (name && !voidTags.has(name) && !/^<\/|\/>$/.test(data)) open.push(code);
    return code;
  });
  return tidied(parts);
}

export function toHtml(content: Content): string {
  const escaped = (text: string): string =>
    text.replace(/[&<>\u00a0]/g, (character) => entities[character] ?? character);
  return content.map((part) => (typeof part === 'string' ? escaped(part) : part.data)).join('');
}

/** Tags that lack their partner, or that cross another pair. */
export function unpairedTags(html: string): string[] {
  return codesIn(fromHtml(html)).flatMap((code) => {
    const name = tagNameOf(code);
    const { kind, data = '' } = code;
    return kind === 'alone' && name && !voidTags.has(name) && !data.endsWith('/>') ? data : [];
  });
}

/** Gives a target's codes the ids of the same markup in its source, which is how tools match them. */
export function numberedLike(source: Content, target: Content): Content {
  const free = new Map<string, string[]>();
  const keyOf = ({ kind, data }: Code): string => `${kind} ${data}`;
  const starts = codesIn(source).filter(({ kind }) => kind !== 'close');
  for (const code of starts.toReversed()) {
    const ids = free.get(keyOf(code)) ?? [];
    free.set(keyOf(code), ids);
    ids.push(code.id);
  }
  let count = starts.length;
  const newIds = new Map<string, string>();
  return target.map((part) => {
    if (typeof part === 'string') return part;
    if (part.kind !== 'close') newIds.set(part.id, free.get(keyOf(part))?.pop() ?? String(++count));
    return { ...part, id: newIds.get(part.id) ?? part.id };
  });
}
