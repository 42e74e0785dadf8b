import { unitId, type OutgoingUnit, type UnitState } from '@waystation/exchange';
import { isWork, type FieldDefinition } from '@waystation/translation';
import {
  localizedFields,
  type EntityLocalization,
  type LocalizedField,
} from '../localization/entity';
import { contentOf, isHtml, textsOf, unitStateOf, writeStamp } from './fieldUnits';

/** The states in which a field waits for a translator. */
export const openStates: readonly UnitState[] = ['untranslated', 'outdated', 'rejected'];

function maxLengthOf({ fieldValidationRules: rules }: FieldDefinition): number | undefined {
  const limits = (rules ?? []).flatMap((rule) =>
    rule.type === 'LENGTH' ? (rule.settings.maxLength ?? []) : [],
  );
  return limits.length > 0 ? Math.min(...limits) : undefined;
}

function notesOf({ definition, translation }: LocalizedField): string[] {
  const reason = translation?.note && `From the review: ${translation.note}`;
  return [definition.description, reason].flatMap((note) => note || []);
}

export function outgoingUnits({ entity, locale }: EntityLocalization): OutgoingUnit[] {
  const { serviceId, entityType } = entity.definition;
  const { entityId, sourceLocale } = entity;
  return localizedFields(entity, locale)
    .filter(isWork)
    .map((field) => {
      const { definition } = field;
      const { source, target } = textsOf(entity, field);
      return {
        id: unitId({ serviceId, entityType, entityId, fieldName: definition.fieldName }),
        owner: { key: String(entity.sourceId), title: entity.title },
        title: definition.title,
        sourceLocale,
        locale,
        source: contentOf(definition, source),
        target: target === '' ? null : contentOf(definition, target),
        state: unitStateOf(field),
        stamp: writeStamp(field, target),
        notes: notesOf(field),
        maxLength: maxLengthOf(definition),
        isHtml: isHtml(definition),
      };
    });
}
