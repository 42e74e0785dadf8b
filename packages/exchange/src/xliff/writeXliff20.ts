import { numberedLike } from '../html';
import { runsOf, type Content, type Outgoing, type OutgoingUnit } from '../unit';
import { block, element, startTag, xmlDeclaration, xmlText } from '../xml/writeXml';
import { states20 } from './states';

const withCodePoints = (text: string): string => xmlText(text, (hex) => element('cp', { hex }));

/** `originals` gathers the markup that codes refer to, with an id for each. */
function writeContent(content: Content, originals: Map<string, string>): string {
  function refer(data = ''): string {
    const id = originals.get(data) ?? `d${originals.size + 1}`;
    originals.set(data, id);
    return id;
  }
  const ends = new Map(
    content.flatMap((part) =>
      typeof part !== 'string' && part.kind === 'close' ? [[part.id, part.data]] : [],
    ),
  );
  const written = content.map((part) => {
    if (typeof part === 'string') return withCodePoints(part);
    const { kind, id, data } = part;
    if (kind === 'close') return '</pc>';
    if (kind === 'alone') return element('ph', { id, dataRef: refer(data) });
    return startTag('pc', { id, dataRefStart: refer(data), dataRefEnd: refer(ends.get(id)) });
  });
  return written.join('');
}

/** Some wrappers must not be empty. */
function optional(name: string, children: readonly string[]): string {
  return children.some(Boolean) ? block(name, {}, children) : '';
}

function writeUnit(unit: OutgoingUnit, fileLocale: string): string {
  const { id, source, target, sourceLocale } = unit;
  const [state, subState] = states20[unit.state ?? 'untranslated'];
  const originals = new Map<string, string>();
  const segment = block('segment', { state, subState }, [
    element('source', {}, writeContent(source, originals)),
    target ? element('target', {}, writeContent(numberedLike(source, target), originals)) : '',
  ]);
  const isForeign = sourceLocale !== fileLocale;
  const meta = (type: string, value?: string): string =>
    value ? element('mda:meta', { type: `waystation:${type}` }, xmlText(value)) : '';
  const metas = [meta('stamp', unit.stamp), meta('source-locale', isForeign ? sourceLocale : '')];
  const notes = [
    ...unit.notes,
    ...(isForeign ? [`The language of this source is ${sourceLocale}.`] : []),
  ];
  const attributes = {
    id,
    name: unit.title,
    'xml:space': 'preserve',
    'slr:sizeRestriction': unit.maxLength,
  };
  return block('unit', attributes, [
    optional('mda:metadata', [optional('mda:metaGroup', metas)]),
    optional(
      'notes',
      notes.map((note) => element('note', {}, xmlText(note))),
    ),
    optional(
      'originalData',
      [...originals].map(([data, id]) => element('data', { id }, withCodePoints(data))),
    ),
    segment,
  ]);
}

/** XLIFF 2 has one source language: that of the first unit. Any other is named in a note. */
export function writeXliff20({ locale, units }: Outgoing): string {
  const srcLang = units[0]?.sourceLocale ?? 'und';
  const groups = runsOf(units, ({ owner }) => owner.key).map((own, index) =>
    block(
      'group',
      { id: `g${index + 1}`, name: own[0].owner.title },
      own.map((unit) => writeUnit(unit, srcLang)),
    ),
  );
  const root = {
    xmlns: 'urn:oasis:names:tc:xliff:document:2.0',
    'xmlns:mda': 'urn:oasis:names:tc:xliff:metadata:2.0',
    'xmlns:slr': 'urn:oasis:names:tc:xliff:sizerestriction:2.0',
    version: '2.0',
    srcLang,
    trgLang: locale,
  };
  const profiles = element('slr:profiles', { generalProfile: 'xliff:codepoints' });
  const file = block('file', { id: 'f1', original: 'waystation' }, [profiles, ...groups]);
  return `${xmlDeclaration}${block('xliff', root, [file])}\n`;
}
