// Each command is a thin caller of the operation behind the GraphQL mutation of the same name.
import type { FieldRule } from '@waystation/translation';
import type { AnyObjectSchema, InferType } from 'yup';
import type { Actor, Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { validate } from '../../platform/validation';
import { entityTypeSchema } from '../localization/definitionSchema';
import type { EntityType } from '../localization/definitions';
import { localizeEntity } from '../localization/localize';
import {
  declareEntityDefinition,
  deleteSourceEntity,
  upsertSourceEntity,
} from '../localization/otherServices';
import { servicePermissions } from '../localization/serviceTokens';
import { readPayload, type Message } from './message';
import { declarePayload, deletePayload, localizePayload, upsertPayload } from './payloads';

export const routingKeys = {
  declare: 'localization.entity_definition.declare',
  upsert: 'localization.localization_source_entity.upsert',
  delete: 'localization.localization_source_entity.delete',
  localize: 'localization.entity.localize',
} as const;

type Command = (context: Context, message: Message) => Promise<unknown>;

function serviceActor(serviceId: string): Actor {
  const can = (permission: string): boolean => servicePermissions.includes(permission);
  return { id: null, name: `Service ${serviceId}`, can };
}

function command<Schema extends AnyObjectSchema>(
  schema: Schema,
  run: (
    context: Context,
    payload: InferType<Schema>,
    common: EntityType & Pick<Message, 'receivedAt'>,
  ) => Promise<unknown>,
): Command {
  return (context, message) => {
    const payload = readPayload(message);
    validate(payload, schema);
    const type = { serviceId: String(payload.service_id), entityType: String(payload.entity_type) };
    validate(type, entityTypeSchema);
    const actor = serviceActor(type.serviceId);
    return run({ ...context, actor }, payload, { ...type, receivedAt: message.receivedAt });
  };
}

/** A rule's settings may be spelt as in the rest of the message, or as in GraphQL. */
function camelCased(settings: object): object {
  const camel = (name: string): string => name.replace(/_([a-z])/g, (_, to) => to.toUpperCase());
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [camel(name), value]));
}

const commands: Record<string, Command> = {
  [routingKeys.declare]: command(declarePayload, (context, payload, { receivedAt, ...type }) =>
    declareEntityDefinition(context, {
      ...type,
      title: payload.title,
      description: payload.description,
      entityFieldDefinitions: payload.entity_field_definitions.map((field) => ({
        fieldName: field.field_name,
        fieldType: field.field_type,
        uiFieldType: field.ui_field_type,
        title: field.title,
        description: field.description,
        sortIndex: field.sort_index,
        // The operation checks that each rule's settings fit its type.
        fieldValidationRules: field.field_validation_rules?.map(
          ({ type, settings, message, severity }) =>
            ({ type, settings: camelCased(settings), message, severity }) as FieldRule,
        ),
      })),
    }),
  ),
  [routingKeys.upsert]: command(upsertPayload, (context, payload, common) =>
    upsertSourceEntity(context, {
      ...common,
      entityId: payload.entity_id,
      sourceVersion: payload.source_version,
      entityTitle: payload.entity_title,
      imageId: payload.image_id,
      related: payload.related?.map((key) => ({
        entityType: key.entity_type,
        entityId: key.entity_id,
      })),
      fields: payload.fields,
    }),
  ),
  [routingKeys.delete]: command(deletePayload, (context, payload, common) =>
    deleteSourceEntity(context, {
      ...common,
      entityId: payload.entity_id,
      sourceVersion: payload.source_version,
    }),
  ),
  [routingKeys.localize]: command(localizePayload, (context, payload, { receivedAt, ...type }) =>
    localizeEntity(context, {
      ...type,
      entityId: payload.entity_id,
      localizations: payload.localizations.map(({ language_tag, fields }) => ({
        languageTag: language_tag,
        fields: fields.map((field) => ({
          fieldName: field.field_name,
          fieldValue: field.field_value,
          state: field.state,
          sourceValue: field.source_value,
          note: field.note,
        })),
      })),
    }),
  ),
};

export async function runCommand(context: Context, message: Message): Promise<void> {
  const { routingKey } = message;
  if (!Object.hasOwn(commands, routingKey))
    throw new WaystationError('INVALID_INPUT', `There is no command ${quoted(routingKey)}.`);
  await commands[routingKey]?.(context, message);
}
