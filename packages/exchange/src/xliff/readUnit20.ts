import { isBlank, tidied, withDataOf, type Code, type Content, type Unit } from '../unit';
import {
  childOf,
  childrenOf,
  descendantsOf,
  inherited,
  textIn,
  type XmlElement,
} from '../xml/walkXml';
import { partlyTranslated, readState } from './states';

function characterOf({ attributes: { hex = '' } }: XmlElement): string {
  const number = /^[0-9a-f]{1,6}$/i.test(hex) ? parseInt(hex, 16) : Infinity;
  return number <= 0x10ffff ? String.fromCodePoint(number) : '\ufffd';
}

function contentReader(unit: XmlElement): (node: XmlElement | string) => Content {
  const originals = new Map(
    childrenOf(childOf(unit, 'originalData'), 'data').map(({ attributes, children }) => [
      attributes.id,
      children.map((child) => (typeof child === 'string' ? child : characterOf(child))).join(''),
    ]),
  );

  return function partsOf(node): Content {
    if (typeof node === 'string') return [node];
    const { id, startRef, copyOf, dataRef, dataRefStart, dataRefEnd } = node.attributes;
    const code = (kind: Code['kind'], reference = ''): Code => ({
      kind,
      id: copyOf ?? startRef ?? id ?? '',
      data: originals.get(reference),
    });
    switch (node.name) {
      case 'cp':
        return [characterOf(node)];
      case 'ph':
        return [code('alone', dataRef)];
      case 'sc':
        return [code('open', dataRef)];
      case 'ec':
        return [code('close', dataRef)];
      case 'pc':
        return [
          code('open', dataRefStart),
          ...node.children.flatMap(partsOf),
          code('close', dataRefEnd),
        ];
      default:
        return node.children.flatMap(partsOf);
    }
  };
}

/** Joins the segments again, the targets by their `order`. Matches and glossaries are passed over. */
export function readUnit20(unit: XmlElement, ancestors: readonly XmlElement[]): Unit {
  const read = contentReader(unit);
  const pieces = childrenOf(unit, 'segment', 'ignorable').map((piece, index) => {
    const source = read(childOf(piece, 'source') ?? '');
    const target = childOf(piece, 'target');
    return {
      isSegment: piece.name === 'segment',
      state: readState(piece.attributes.state, piece.attributes.subState),
      order: Number(target?.attributes.order) || index + 1,
      source,
      target: target && read(target),
    };
  });
  const segments = pieces.filter(({ isSegment }) => isSegment);
  const source = tidied(pieces.flatMap((piece) => piece.source));
  const isStarted = segments.some(({ target = [] }) => !isBlank(target));
  // What lies between segments is taken from the source, unless it has a target of its own.
  const target = pieces
    .toSorted((one, other) => one.order - other.order)
    .flatMap((piece) => piece.target ?? (isStarted && !piece.isSegment ? piece.source : []));
  const hasGap = segments.some(({ source, target = [] }) => isBlank(target) && !isBlank(source));
  const meta = (type: string): string | undefined =>
    descendantsOf(childOf(unit, ':metadata'), ':meta')
      .filter(({ attributes }) => attributes.type === `waystation:${type}`)
      .map((found) => textIn(found).trim())[0];
  const [, size] =
    Object.entries(unit.attributes).find(([name]) => name.endsWith(':sizeRestriction')) ?? [];

  return {
    id: unit.attributes.id ?? '',
    sourceLocale: meta('source-locale') ?? inherited(ancestors, 'srcLang'),
    locale: inherited(ancestors, 'trgLang'),
    source,
    target: segments.some((piece) => piece.target) ? withDataOf(source, tidied(target)) : null,
    state: (segments.find(({ state }) => state !== 'approved') ?? segments[0])?.state,
    stamp: meta('stamp'),
    notes: childrenOf(childOf(unit, 'notes'), 'note').map(textIn),
    maxLength: Number(size?.split(',').pop()) || undefined,
    isLocked: inherited([...ancestors, unit], 'translate') === 'no',
    problem: isStarted && hasGap ? partlyTranslated : undefined,
  };
}
