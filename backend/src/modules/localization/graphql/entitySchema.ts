import type { FieldDefinition, FieldRule } from '@waystation/translation';
import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listDefinitions, type Definition } from '../definitions';
import { setWarningDismissed } from '../dismissWarning';
import {
  localizedFields,
  type Entity,
  type EntityLocalization,
  type LocalizedField,
} from '../entity';
import { knownTag, loadLocales, requireTag } from '../locales';
import { localizeEntity } from '../localize';
import { findEntity } from '../openEntities';
import { progressOf } from '../progress';
import { asService } from '../serviceTokens';
import { entityKeyFields, fieldArgs, localizationArgs, type SharedTypes } from './sharedTypes';

async function inLocale(
  { db }: Context,
  entity: Entity,
  locale: string,
): Promise<EntityLocalization> {
  return { entity, locale: knownTag(await loadLocales(db), locale) };
}

/** An entity and its fields, as translators read and write them. */
export function addEntitySchema(builder: SchemaBuilder, types: SharedTypes): void {
  const rule = builder.objectRef<FieldRule>('FieldRule').implement({
    fields: (t) => ({
      type: t.expose('type', { type: types.ruleType }),
      settings: t.expose('settings', { type: 'JSON' }),
      message: t.exposeString('message'),
      severity: t.expose('severity', { type: types.severity }),
    }),
  });
  const fieldDefinition = builder.objectRef<FieldDefinition>('FieldDefinition').implement({
    fields: (t) => ({
      fieldName: t.exposeString('fieldName'),
      uiFieldType: t.expose('uiFieldType', { type: types.uiFieldType }),
      title: t.exposeString('title'),
      description: t.exposeString('description', { nullable: true }),
      isInline: t.boolean({
        description: 'Rich text that is the inside of one paragraph.',
        resolve: (field) => field.isInline ?? false,
      }),
      fieldValidationRules: t.field({
        type: [rule],
        resolve: (field) => field.fieldValidationRules ?? [],
      }),
    }),
  });
  const definition = builder.objectRef<Definition>('EntityDefinition').implement({
    fields: (t) => ({
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      title: t.exposeString('title'),
      description: t.exposeString('description', { nullable: true }),
    }),
  });
  const field = builder.objectRef<LocalizedField>('LocalizedField').implement({
    fields: (t) => ({
      fieldName: t.string({ resolve: ({ definition }) => definition.fieldName }),
      definition: t.expose('definition', { type: fieldDefinition }),
      sourceValue: t.exposeString('sourceValue', { nullable: true }),
      fieldValue: t.exposeString('fieldValue', { nullable: true }),
      state: t.expose('state', { type: types.fieldState }),
      outdated: t.exposeBoolean('outdated', {
        description: 'True while the source differs from the text that this was translated from.',
      }),
      translatedFrom: t.string({
        nullable: true,
        description: 'That earlier source text, while the field is outdated.',
        resolve: ({ outdated, sourceValue, translation }) =>
          outdated && sourceValue !== null ? translation?.translatedFrom : null,
      }),
      revision: t.int({
        description: 'Grows when the text changes.',
        resolve: ({ translation }) => translation?.revision ?? 0,
      }),
      note: t.string({
        nullable: true,
        description: 'Why the text was rejected.',
        resolve: ({ translation }) => translation?.note,
      }),
      origin: t.field({
        type: types.origin,
        nullable: true,
        resolve: ({ translation }) => translation?.origin,
      }),
      dismissedWarnings: t.stringList({
        description: 'Quality warnings that someone has found to be wrong for this text.',
        resolve: ({ translation }) => translation?.dismissedWarnings ?? [],
      }),
      updatedAt: t.field({
        type: 'DateTime',
        nullable: true,
        resolve: ({ translation }) => translation?.updatedAt,
      }),
      updatedBy: t.string({ nullable: true, resolve: ({ translation }) => translation?.updatedBy }),
    }),
  });
  const sourceEntity = builder.objectRef<Entity>('SourceEntity').implement({
    fields: (t) => ({
      definition: t.expose('definition', { type: definition }),
      entityId: t.exposeString('entityId'),
      title: t.exposeString('title'),
      imageId: t.exposeString('imageId', { nullable: true }),
      sourceLocale: t.exposeString('sourceLocale'),
      fields: t.field({
        type: [field],
        description: 'The source text.',
        resolve: (entity) => localizedFields(entity, entity.sourceLocale),
      }),
    }),
  });
  const localization = builder.objectRef<EntityLocalization>('EntityLocalization').implement({
    fields: (t) => ({
      languageTag: t.exposeString('locale'),
      entity: t.expose('entity', { type: sourceEntity }),
      isDetached: t.boolean({
        description: 'The locale has fields of its own, which have no `sourceValue`.',
        resolve: ({ entity, locale }) => entity.detachedFields.has(locale),
      }),
      progress: t.field({
        type: 'LocalizationProgress',
        resolve: ({ entity, locale }) => progressOf(entity, locale),
      }),
      fields: t.field({
        type: [field],
        resolve: ({ entity, locale }) => localizedFields(entity, locale),
      }),
    }),
  });

  const fieldInput = builder.inputType('LocalizedFieldInput', {
    fields: (t) => ({
      fieldName: t.string({ required: true }),
      fieldValue: t.string({ required: true }),
      state: t.field({ type: types.fieldState, description: 'Left out, new text goes to review.' }),
      baseRevision: t.int({
        description: 'Fails with CONFLICT when the text has changed since this revision.',
      }),
      sourceValue: t.string({
        description: 'The source text that was translated. The default is the present one.',
      }),
      note: t.string({ description: 'Why the text is rejected.' }),
    }),
  });
  const localizationInput = builder.inputType('LocalizationInput', {
    fields: (t) => ({
      languageTag: t.string({ required: true }),
      fields: t.field({ type: [fieldInput], required: true }),
    }),
  });
  const localizeInput = builder.inputType('LocalizeInput', {
    fields: (t) => ({
      ...entityKeyFields(t),
      localizations: t.field({ type: [localizationInput], required: true }),
    }),
  });

  builder.queryFields((t) => ({
    entityDefinitions: t.field({
      type: [definition],
      resolve: (_root, _args, context) => listDefinitions(context),
    }),
    sourceEntity: t.field({
      type: sourceEntity,
      nullable: true,
      args: { input: t.arg({ type: types.entityInput, required: true }) },
      resolve: (_root, { input }, context) => findEntity(asService(context, input), input),
    }),
    entityLocalization: t.field({
      type: localization,
      nullable: true,
      description: 'Null when the source entity is unknown.',
      args: localizationArgs(builder, types),
      async resolve(_root, { input, locale }, context) {
        const entity = await findEntity(asService(context, input), input);
        return entity && inLocale(context, entity, locale);
      },
    }),
  }));

  builder.mutationFields((t) => ({
    localizeEntity: t.boolean({
      args: { input: t.arg({ type: localizeInput, required: true }) },
      resolve: (_root, { input }, context) =>
        localizeEntity(asService(context, input), input).then(() => true),
    }),
    setWarningDismissed: t.stringList({
      description: "Returns the field's dismissed warnings.",
      args: {
        ...fieldArgs(builder, types),
        warning: t.arg.string({ required: true }),
        isDismissed: t.arg.boolean({ required: true }),
      },
      resolve: (_root, args, context) => setWarningDismissed(context, args),
    }),
    localizeFields: t.field({
      type: [field],
      description:
        'As `localizeEntity` for one locale, but returns the given fields as they then are.',
      args: {
        ...localizationArgs(builder, types),
        fields: t.arg({ type: [fieldInput], required: true }),
      },
      async resolve(_root, { input, locale, fields }, context) {
        const entity = await localizeEntity(context, {
          ...input,
          localizations: [{ languageTag: locale, fields }],
        });
        const given = new Set(fields.map(({ fieldName }) => fieldName));
        return localizedFields(entity, requireTag(locale, 'locale')).filter(({ definition }) =>
          given.has(definition.fieldName),
        );
      },
    }),
  }));
}
