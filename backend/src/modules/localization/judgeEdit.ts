import { brokenRules } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { requirePermission } from '../../platform/operations';
import { conflict } from '../../platform/revisions';
import type { FieldState, LocalizedField, Translation } from './entity';

export interface FieldEdit {
  fieldName: string;
  fieldValue: string;
  /** Left out, new text goes to review and unchanged text stays as it is. */
  state?: FieldState | null;
  /** The revision that the person saw. If the text has changed since, the edit is a conflict. */
  baseRevision?: number | null;
  /** The source text that the person saw, which may no longer be the present one. */
  sourceValue?: string | null;
  /** In a detached locale: the text was made before the source was last published. */
  isOfFormerSource?: boolean;
  /** Why the text was rejected. */
  note?: string | null;
  /** What wrote the text, if no person did. */
  origin?: Translation['origin'];
}

type Outcome = Pick<Translation, 'value' | 'state' | 'translatedFrom' | 'note' | 'origin'>;

function stateAfter(field: LocalizedField, edit: FieldEdit, isUnchanged: boolean): FieldState {
  const { fieldName, fieldValue, state } = edit;
  const name = quoted(field.definition.title);
  if (fieldValue.trim() === '') {
    if (state !== 'APPROVED' && state !== 'REJECTED') return 'UNTRANSLATED';
    throw invalidField(fieldName, `${name} has no text to approve or reject.`);
  }
  if (state === 'UNTRANSLATED')
    throw invalidField(fieldName, `${name} has text, so it cannot be UNTRANSLATED.`);
  return state ?? (isUnchanged ? field.state : 'REVIEW_PENDING');
}

/**
 * What an edit makes of a field, or nothing when it changes nothing. Any text can be saved for
 * review, so that no word is lost. Only text that keeps the rules can be approved.
 */
export function judgeEdit(
  context: Context,
  field: LocalizedField,
  edit: FieldEdit,
): Outcome | undefined {
  const { fieldName, baseRevision } = edit;
  const stored = field.translation;
  const value = edit.fieldValue.trim() === '' ? '' : edit.fieldValue;
  const isSameText = value === (stored?.value ?? '');
  if (!isSameText && baseRevision != null && baseRevision !== (stored?.revision ?? 0))
    throw conflict([fieldName]);

  const named = field.sourceValue === null ? undefined : edit.sourceValue;
  const seen = named ?? (edit.isOfFormerSource ? '' : field.basis);
  // Rejecting a text does not vouch for it against the present source.
  const translatedFrom =
    isSameText && stored && edit.state === 'REJECTED' ? stored.translatedFrom : seen;
  const isUnchanged = isSameText && (value === '' || translatedFrom === stored?.translatedFrom);
  const state = stateAfter(field, edit, isUnchanged);
  // The reason for a rejection stays in view while the text is mended.
  const note = state === 'APPROVED' ? null : edit.note?.trim() || (stored?.note ?? null);
  if (isUnchanged && state === field.state && note === (stored?.note ?? null)) return undefined;

  const isReview = state === 'APPROVED' || state === 'REJECTED';
  requirePermission(context, isReview ? 'localization.approve' : 'localization.translate');
  const broken =
    state === 'APPROVED' &&
    brokenRules(field.definition, value).find((rule) => rule.severity === 'ERROR');
  if (broken)
    throw invalidField(
      fieldName,
      `${quoted(field.definition.title)} cannot be approved. ${broken.message}`,
    );
  const origin = (isSameText ? stored?.origin : edit.origin) ?? null;
  return { value, state, translatedFrom, note, origin };
}
