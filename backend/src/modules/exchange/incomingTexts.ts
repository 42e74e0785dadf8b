import { codesIn, isBlank, plainText, toHtml, withDataOf } from '@waystation/exchange';
import type { Content, Unit } from '@waystation/exchange';
import type { FieldDefinition } from '@waystation/translation';
import { withPlainLineEnds } from '../../platform/decodeText';
import { asExchanged, contentOf, isHtml, markOf, readStamp, valueOf } from './fieldUnits';

export interface IncomingTexts {
  /** Nothing where the file has none that can be read. */
  source?: string;
  target: string;
  /** Why the target cannot be written. */
  problem?: string;
}

/** A unit's texts as values of its field. `presentSource` lends its markup to codes that have lost theirs. */
export function incomingTexts(
  unit: Unit,
  definition: FieldDefinition,
  presentSource: string,
): IncomingTexts {
  const model = contentOf(definition, presentSource);
  const isOfPresent = !unit.source || plainText(unit.source) === plainText(model);

  function read(content: Content): string | undefined {
    // A cell holds the value itself, whatever the sheet says of its format.
    if (unit.isHtml !== undefined)
      return asExchanged(definition, (unit.isHtml ? toHtml : plainText)(content));
    const whole = isOfPresent ? withDataOf(model, content) : content;
    const isKnown = codesIn(whole).every(({ data }) => isHtml(definition) && data !== undefined);
    return isKnown ? valueOf(definition, whole) : undefined;
  }

  const source = unit.source ? read(unit.source) : undefined;
  if (!unit.target || isBlank(unit.target)) return { source, target: '', problem: unit.problem };
  const target = read(unit.target);
  if (target === undefined) {
    const problem = 'It has an inline code that is not in the source.';
    return { source, target: plainText(unit.target), problem };
  }
  // Windows puts a carriage return into every line end, in cells too.
  const isExact = readStamp(unit.stamp)?.target === markOf(target) || presentSource.includes('\r');
  return { source, target: isExact ? target : withPlainLineEnds(target), problem: unit.problem };
}
