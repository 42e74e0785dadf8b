// The inline elements of XLIFF 1.2, most of which TMX shares.
import { tidied, type Code, type Content } from '../unit';
import { textIn, type XmlElement } from '../xml/walkXml';
import { element, xmlText } from '../xml/writeXml';

const kinds: Partial<Record<string, Code['kind']>> = {
  bpt: 'open',
  bx: 'open',
  ept: 'close',
  ex: 'close',
  ph: 'alone',
  x: 'alone',
  it: 'alone',
  ut: 'alone',
};

/** Trados and memoQ leave text that a reviewer struck out in the file. */
function isStruckOut({ attributes }: XmlElement): boolean {
  return attributes.mtype === 'x-sdl-deleted' || attributes['mq:tctype'] === 'del';
}

export function readNativeCodes(parent: XmlElement): Content {
  const idsByPair = new Map<string, string>();

  function partsOf(node: XmlElement | string): Content {
    if (typeof node === 'string') return [node];
    const { name, attributes, children } = node;
    const id = attributes.id ?? attributes.i ?? attributes.x ?? '';
    if (name === 'g')
      return [{ kind: 'open', id }, ...children.flatMap(partsOf), { kind: 'close', id }];
    const kind = Object.hasOwn(kinds, name) && kinds[name];
    if (!kind) return isStruckOut(node) ? [] : children.flatMap(partsOf);

    const [, hex] = /^x-char-([0-9A-F]{4})$/.exec(attributes.ctype ?? attributes.type ?? '') ?? [];
    if (hex) return [String.fromCharCode(parseInt(hex, 16))];
    const pair = attributes.rid ?? id;
    if (kind === 'open') idsByPair.set(pair, id);
    const data = textIn(node) || undefined;
    return [{ kind, id: kind === 'close' ? (idsByPair.get(pair) ?? id) : id, data }];
  }

  return tidied(parent.children.flatMap(partsOf));
}

export function writeNativeCodes(content: Content, dialect: 'xliff' | 'tmx'): string {
  const isTmx = dialect === 'tmx';
  let count = 0;
  const standIn = (hex: string): string =>
    element(
      'ph',
      isTmx ? { type: `x-char-${hex}` } : { id: `c${++count}`, ctype: `x-char-${hex}` },
    );
  const written = content.map((part) => {
    if (typeof part === 'string') return xmlText(part, standIn);
    const { kind, id, data = '' } = part;
    const inTmx = { open: { i: id, x: id }, close: { i: id }, alone: { x: id } }[kind];
    const name = { open: 'bpt', close: 'ept', alone: 'ph' }[kind];
    return element(name, isTmx ? inTmx : { id }, xmlText(data));
  });
  return written.join('');
}
