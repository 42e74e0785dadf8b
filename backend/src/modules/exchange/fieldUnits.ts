// What a field is to a file: its two texts, and the stamp that says what they were.
import { fromHtml, plainText, tidied, toHtml } from '@waystation/exchange';
import type { Content, UnitState } from '@waystation/exchange';
import type { FieldDefinition } from '@waystation/translation';
import { contentHash } from '../../platform/contentHash';
import type { Entity, LocalizedField } from '../localization/entity';

export function isHtml({ uiFieldType }: FieldDefinition): boolean {
  return uiFieldType === 'RICHTEXT';
}

export function contentOf(definition: FieldDefinition, value: string): Content {
  return isHtml(definition) ? fromHtml(value) : tidied([value]);
}

export function valueOf(definition: FieldDefinition, content: Content): string {
  return (isHtml(definition) ? toHtml : plainText)(content);
}

/** A value as it comes back from a file, which spells each entity in one way. */
export function asExchanged(definition: FieldDefinition, value: string): string {
  return valueOf(definition, contentOf(definition, value));
}

/** A detached segment that came from no paragraph of the source is its own source. */
export function textsOf(
  entity: Entity,
  field: LocalizedField,
): Record<'source' | 'target', string> {
  const { definition, sourceValue, state } = field;
  const value = field.fieldValue ?? '';
  const isCopy = state === 'UNTRANSLATED';
  const source =
    sourceValue ?? (isCopy ? value : (entity.texts.get(definition.fieldName) ?? value));
  return {
    source: asExchanged(definition, source),
    target: isCopy ? '' : asExchanged(definition, value),
  };
}

export function unitStateOf({ state, outdated }: LocalizedField): UnitState {
  if (state === 'UNTRANSLATED') return 'untranslated';
  if (state === 'REJECTED') return 'rejected';
  if (outdated) return 'outdated';
  return state === 'APPROVED' ? 'approved' : 'translated';
}

/** Short hashes of what a translation is made from, and of the translation. */
export type Stamp = Record<'basis' | 'target', string>;

export function markOf(text: string): string {
  return contentHash(text).slice(0, 8);
}

/** The letters keep a spreadsheet from taking it for a number. */
export function writeStamp({ basis }: LocalizedField, target: string): string {
  return `s${markOf(basis)}t${markOf(target)}`;
}

export function readStamp(text = ''): Stamp | undefined {
  const [, basis, target] = /^s([0-9a-f]{8})t([0-9a-f]{8})$/.exec(text.trim()) ?? [];
  return basis && target ? { basis, target } : undefined;
}
