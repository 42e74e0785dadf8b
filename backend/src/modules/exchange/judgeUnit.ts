import type { Unit } from '@waystation/exchange';
import { withPlainLineEnds } from '../../platform/decodeText';
import type { TranslationImportOutcome } from '../../platform/database/tables.generated';
import type { Entity, LocalizedField } from '../localization/entity';
import type { FieldEdit } from '../localization/judgeEdit';
import { maxTextLength } from '../localization/localize';
import { isHtml, markOf, readStamp, textsOf } from './fieldUnits';
import { incomingTexts } from './incomingTexts';
import { markupProblem } from './markupProblem';

export type Outcome = TranslationImportOutcome;

export interface Verdict {
  outcome: Outcome;
  message?: string;
  /** What the portal has, and what the file brings. */
  present?: string;
  incoming?: string;
  /** For `EDITED`, this is written only on request. */
  edit?: FieldEdit;
}

const isSame = (one: string, other: string): boolean =>
  withPlainLineEnds(one) === withPlainLineEnds(other);

/** `exportedAt` is when the entity last left in this locale. It stands in for a stamp that a tool has dropped. */
export function judgeUnit(
  unit: Unit,
  entity: Entity,
  field: LocalizedField,
  exportedAt?: Date,
): Verdict {
  const { definition, translation } = field;
  const { source: presentSource, target: present } = textsOf(entity, field);
  const { source, target: incoming, problem } = incomingTexts(unit, definition, presentSource);
  const verdict = (outcome: Outcome, message?: string): Verdict => ({
    outcome,
    message,
    present,
    incoming,
  });
  const stamp = readStamp(unit.stamp);
  const isAsExported = stamp?.target === markOf(incoming);

  if (problem) return verdict('BROKEN', problem);
  // Tools fill a target with its source before anyone has worked on it.
  if (incoming === '' || (unit.state === 'untranslated' && incoming === source && !isAsExported))
    return verdict('EMPTY');
  if (incoming.length > maxTextLength)
    return verdict('REFUSED', 'It has over 1,000,000 characters.');

  const isDetached = field.sourceValue === null;
  const hasOtherText = !isDetached && source !== undefined && !isSame(source, presentSource);
  const isOfFormerSource = stamp
    ? stamp.basis !== markOf(field.basis) && (hasOtherText || isDetached || source === undefined)
    : hasOtherText;
  // An outdated text may be right as it is, and the translator then changes only its state.
  const isMarkedDone = unit.state === 'translated' || unit.state === 'approved';
  const isConfirmed = field.outdated && stamp && !isOfFormerSource && isMarkedDone;
  if (isSame(incoming, present) && !isConfirmed) return verdict('UNCHANGED');

  const isMarkupDue = isHtml(definition) && !isAsExported;
  const broken = isMarkupDue && markupProblem(incoming, source ?? presentSource, present);
  if (broken) return verdict('BROKEN', broken);

  const edit: FieldEdit = {
    fieldName: definition.fieldName,
    fieldValue: incoming,
    state: 'REVIEW_PENDING',
    ...(isOfFormerSource && { isOfFormerSource, sourceValue: source }),
  };
  const isEdited = stamp
    ? stamp.target !== markOf(present)
    : present !== '' && exportedAt && Number(translation?.updatedAt) > Number(exportedAt);
  if (translation && isEdited)
    return { ...verdict('EDITED', `${translation.updatedBy} changed it after the export.`), edit };
  return { ...verdict(isOfFormerSource ? 'SOURCE_CHANGED' : present ? 'CHANGED' : 'NEW'), edit };
}
