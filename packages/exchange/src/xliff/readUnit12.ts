import { isBlank, plainText, withDataOf, type Content, type Unit } from '../unit';
import {
  childOf,
  childrenOf,
  descendantsOf,
  inherited,
  textIn,
  type XmlElement,
} from '../xml/walkXml';
import { readNativeCodes } from './nativeCodes';
import { partlyTranslated, readState } from './states';

function segmentsIn(parent: XmlElement | undefined): XmlElement[] {
  return descendantsOf(parent, 'mrk').filter(({ attributes }) => attributes.mtype === 'seg');
}

function lacksSegments(unit: XmlElement, target: XmlElement): boolean {
  const isFilled = (segment: XmlElement): boolean => !isBlank(readNativeCodes(segment));
  const filled = new Set(
    segmentsIn(target)
      .filter(isFilled)
      .map(({ attributes }) => attributes.mid),
  );
  if (filled.size === 0) return false;
  const asked = segmentsIn(childOf(unit, 'seg-source')).filter(isFilled);
  return asked.some(({ attributes }) => !filled.has(attributes.mid));
}

/** Some tools put each segment on an indented line, which is no part of the text. */
function withoutIndentation(target: XmlElement, source: Content): Content {
  const { children } = target;
  if (segmentsIn(target).length === 0 || plainText(source).includes('\n'))
    return readNativeCodes(target);
  const kept = children.map((child, index) => {
    if (typeof child !== 'string' || child.trim() !== '' || !child.includes('\n')) return child;
    return index === 0 || index === children.length - 1 ? '' : ' ';
  });
  return readNativeCodes({ ...target, children: kept });
}

/** Only the unit's own children count, so the target of an `alt-trans` is never taken for it. */
export function readUnit12(unit: XmlElement, ancestors: readonly XmlElement[]): Unit {
  const { id = '', extradata, maxwidth, approved } = unit.attributes;
  const [sourceElement, target] = [childOf(unit, 'source'), childOf(unit, 'target')];
  const source = sourceElement ? readNativeCodes(sourceElement) : [];
  const state = readState(target?.attributes.state, target?.attributes['state-qualifier']);
  return {
    id,
    sourceLocale: inherited(ancestors, 'source-language') ?? sourceElement?.attributes['xml:lang'],
    locale: inherited(ancestors, 'target-language') ?? target?.attributes['xml:lang'],
    source,
    target: target ? withDataOf(source, withoutIndentation(target, source)) : null,
    state: state ?? (approved === 'yes' ? 'approved' : undefined),
    stamp: extradata,
    notes: childrenOf(unit, 'note').map(textIn),
    maxLength: unit.attributes['size-unit'] === 'char' ? Number(maxwidth) || undefined : undefined,
    isLocked: inherited([...ancestors, unit], 'translate') === 'no',
    problem: target && lacksSegments(unit, target) ? partlyTranslated : undefined,
  };
}
