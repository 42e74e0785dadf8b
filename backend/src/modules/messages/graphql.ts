import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../platform/graphql/explorerTypes';
import { readBrokerStatus, type BrokerStatus } from './brokerStatus';
import {
  discardParkedMessages,
  listParkedMessages,
  parkedSortKeys,
  readParkedBody,
  retryParkedMessages,
  type ParkedMessage,
} from './parkedMessages';

export function addMessageSchema(builder: SchemaBuilder): void {
  const state = builder.enumType('BrokerState', {
    description: 'NONE is when no running worker has been given a broker.',
    values: ['CONNECTED', 'DISCONNECTED', 'NONE'] as const,
  });
  const status = builder.objectRef<BrokerStatus>('BrokerStatus').implement({
    fields: (t) => ({
      state: t.expose('state', { type: state }),
      problem: t.exposeString('problem', { nullable: true }),
    }),
  });
  const parked = builder.objectRef<ParkedMessage>('ParkedMessage').implement({
    description: "Another service's command that could not be carried out.",
    fields: (t) => ({
      id: t.exposeID('id'),
      routingKey: t.exposeString('routingKey'),
      messageId: t.exposeString('messageId', { nullable: true }),
      correlationId: t.exposeString('correlationId', { nullable: true }),
      serviceId: t.exposeString('serviceId', { nullable: true }),
      entityType: t.exposeString('entityType', { nullable: true }),
      entityId: t.exposeString('entityId', { nullable: true }),
      size: t.exposeInt('size', { description: 'In bytes.' }),
      errorCode: t.exposeString('errorCode'),
      errorMessage: t.exposeString('errorMessage'),
      attempts: t.exposeInt('attempts'),
      isDue: t.exposeBoolean('isDue', { description: 'It is about to be tried again.' }),
      receivedAt: t.expose('receivedAt', { type: 'DateTime' }),
    }),
  });
  const filter = builder.inputType('ParkedMessageFilter', {
    fields: (t) => ({ search: t.string() }),
  });
  const selection = selectionInput(builder, 'ParkedMessage', filter);
  const list = listType(builder, parked);

  builder.queryFields((t) => ({
    brokerStatus: t.field({
      type: status,
      resolve: (_root, _args, context) => readBrokerStatus(context),
    }),
    parkedMessages: t.field({
      type: list,
      args: listArgs(builder, 'ParkedMessage', filter, parkedSortKeys),
      resolve: (_root, args, context) => listParkedMessages(context, args),
    }),
    parkedMessageBody: t.string({
      description: 'Its first 64 kB.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => readParkedBody(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    retryParkedMessages: t.int({
      description: 'Has a job try them again, and says how many there are.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => retryParkedMessages(context, selection),
    }),
    discardParkedMessages: t.int({
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => discardParkedMessages(context, selection),
    }),
  }));
}
