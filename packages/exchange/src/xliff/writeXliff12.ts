import { numberedLike } from '../html';
import { runsOf, type Outgoing, type OutgoingUnit } from '../unit';
import { block, element, xmlDeclaration, xmlText } from '../xml/writeXml';
import { writeNativeCodes } from './nativeCodes';
import { states12 } from './states';

function writeUnit(unit: OutgoingUnit): string {
  const { id, source, target, maxLength } = unit;
  const [state, qualifier] = states12[unit.state ?? 'untranslated'];
  const attributes = {
    id,
    resname: unit.title,
    'xml:space': 'preserve',
    approved: unit.state === 'approved' ? 'yes' : undefined,
    maxwidth: maxLength,
    'size-unit': maxLength === undefined ? undefined : 'char',
    extradata: unit.stamp,
  };
  const translation = target && writeNativeCodes(numberedLike(source, target), 'xliff');
  return block('trans-unit', attributes, [
    element('source', {}, writeNativeCodes(source, 'xliff')),
    translation === null
      ? ''
      : element('target', { state, 'state-qualifier': qualifier }, translation),
    ...unit.notes.map((note) => element('note', {}, xmlText(note))),
  ]);
}

/** A file for each run of one source locale, and a group for each owner. */
export function writeXliff12({ locale, units }: Outgoing): string {
  const files = runsOf(units, ({ sourceLocale }) => sourceLocale).map((ofFile, index) => {
    const groups = runsOf(ofFile, ({ owner }) => owner.key).map((own) =>
      block('group', { resname: own[0].owner.title }, own.map(writeUnit)),
    );
    const attributes = {
      original: `waystation-${index + 1}`,
      datatype: 'html',
      'source-language': ofFile[0].sourceLocale,
      'target-language': locale,
    };
    return block('file', attributes, [block('body', {}, groups)]);
  });
  const root = { xmlns: 'urn:oasis:names:tc:xliff:document:1.2', version: '1.2' };
  return `${xmlDeclaration}${block('xliff', root, files)}\n`;
}
