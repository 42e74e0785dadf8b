import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import {
  declareEntityDefinition,
  deleteSourceEntity,
  upsertSourceEntity,
  type DefinitionInput,
} from '../otherServices';
import { asService, createServiceToken } from '../serviceTokens';
import {
  prepareEntity,
  validateEntity,
  type Validation,
  type ValidationMessage,
} from '../validateEntity';
import { entityKeyFields, type SharedTypes } from './sharedTypes';

/** How a service declares its types and sends its entities. */
export function addSourceSchema(builder: SchemaBuilder, types: SharedTypes): void {
  const fieldType = builder.enumType('FieldType', { values: ['STRING'] as const });
  const ruleInput = builder.inputType('RuleInput', {
    fields: (t) => ({
      type: t.field({ type: types.ruleType, required: true }),
      settings: t.field({
        type: 'JSON',
        required: true,
        description:
          'REQUIRED: { isRequired }. LENGTH: { minLength, maxLength }, in graphemes. REGEX: { pattern }.',
      }),
      message: t.string({ required: true }),
      severity: t.field({ type: types.severity, required: true }),
    }),
  });
  const fieldInput = builder.inputType('FieldDefinitionInput', {
    fields: (t) => ({
      fieldName: t.string({ required: true }),
      fieldType: t.field({ type: fieldType, required: true }),
      uiFieldType: t.field({ type: types.uiFieldType, required: true }),
      title: t.string({ required: true }),
      description: t.string(),
      sortIndex: t.int({ required: true }),
      fieldValidationRules: t.field({ type: [ruleInput] }),
    }),
  });
  const definitionInput = builder.inputType('EntityDefinitionInput', {
    fields: (t) => ({
      serviceId: t.string({ required: true }),
      entityType: t.string({ required: true }),
      title: t.string({ required: true }),
      description: t.string(),
      entityFieldDefinitions: t.field({ type: [fieldInput], required: true }),
    }),
  });
  const versionDescription = 'Grows for each entity. A lower one than is stored is ignored.';
  const relatedInput = builder.inputType('RelatedEntityInput', {
    fields: (t) => ({
      entityType: t.string({ required: true }),
      entityId: t.string({ required: true }),
    }),
  });
  const sourceInput = builder.inputType('SourceEntityInput', {
    fields: (t) => ({
      ...entityKeyFields(t),
      entityTitle: t.string(),
      imageId: t.string({ description: 'The id of a picture among the documents.' }),
      related: t.field({
        type: [relatedInput],
        description: 'Entities of the same service that translators may want next.',
      }),
      sourceVersion: t.float({ description: versionDescription }),
      fields: t.field({ type: 'JSON', required: true, description: 'Field name to source text.' }),
    }),
  });

  builder.mutationFields((t) => ({
    createServiceToken: t.field({
      type: 'CreatedApiToken',
      description: 'An API token that works on the entities of one service, and on nothing else.',
      args: {
        name: t.arg.string({ required: true }),
        serviceId: t.arg.string({ required: true }),
        expiresInDays: t.arg.int(),
      },
      resolve: (_root, args, context) => createServiceToken(context, args),
    }),
    declareEntityDefinition: t.boolean({
      args: { input: t.arg({ type: definitionInput, required: true }) },
      // The operation checks that each rule's settings fit its type.
      resolve: (_root, { input }, context) =>
        declareEntityDefinition(asService(context, input), input as DefinitionInput).then(
          () => true,
        ),
    }),
    upsertLocalizationSourceEntity: t.boolean({
      description: 'Fields that are left out keep their values.',
      args: { input: t.arg({ type: sourceInput, required: true }) },
      resolve: (_root, { input }, context) =>
        upsertSourceEntity(asService(context, input), input).then(() => true),
    }),
    deleteLocalizationSourceEntity: t.boolean({
      args: {
        input: t.arg({ type: types.entityInput, required: true }),
        sourceVersion: t.arg.float({ description: versionDescription }),
      },
      resolve: (_root, { input, sourceVersion }, context) =>
        deleteSourceEntity(asService(context, input), { ...input, sourceVersion }).then(() => true),
    }),
  }));
}

/** How a service takes approved text back. */
export function addPublishingSchema(builder: SchemaBuilder, types: SharedTypes): void {
  const status = builder.enumType('ValidationStatus', {
    values: ['OK', 'WARNINGS', 'ERRORS'] as const,
  });
  const message = builder.objectRef<ValidationMessage>('ValidationMessage').implement({
    fields: (t) => ({
      locale: t.exposeString('locale'),
      fieldName: t.exposeString('fieldName', { nullable: true }),
      message: t.exposeString('message'),
      severity: t.expose('severity', { type: types.severity }),
    }),
  });
  const validation = builder.objectRef<Validation>('LocalizationValidation').implement({
    fields: (t) => ({
      validationHash: t.exposeString('validationHash', {
        nullable: true,
        description: 'Null when there are errors.',
      }),
      validationStatus: t.expose('validationStatus', { type: status }),
      validationMessages: t.expose('validationMessages', { type: [message] }),
    }),
  });
  const prepared = builder
    .objectRef<{ localizations: object[] }>('PreparedLocalizations')
    .implement({
      fields: (t) => ({
        localizations: t.expose('localizations', {
          type: ['JSON'],
          description:
            'One object a locale: its fields, with @languageTag and @isDefaultLocale. Other locales hold approved text only.',
        }),
      }),
    });
  const prepareInput = builder.inputType('PrepareInput', {
    fields: (t) => ({ ...entityKeyFields(t), hash: t.string({ required: true }) }),
  });

  builder.queryFields((t) => ({
    validateEntityLocalizations: t.field({
      type: validation,
      args: { input: t.arg({ type: types.entityInput, required: true }) },
      resolve: (_root, { input }, context) => validateEntity(asService(context, input), input),
    }),
    prepareEntityLocalizationsForPublishing: t.field({
      type: prepared,
      description:
        'Fails with VALIDATION_ERRORS_FOUND, or with VALIDATION_HASH_MISMATCH when anything changed since validation.',
      args: { input: t.arg({ type: prepareInput, required: true }) },
      resolve: async (_root, { input }, context) => ({
        localizations: await prepareEntity(asService(context, input), input),
      }),
    }),
  }));
}
