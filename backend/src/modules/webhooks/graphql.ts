import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { defineLoader } from '../../platform/graphql/defineLoader';
import { listType } from '../../platform/graphql/explorerTypes';
import { withoutNulls } from '../../platform/withoutNulls';
import type { Attempt, Delivery, Webhook } from './deliver';
import { findWebhook, listDeliveries, listWebhooks, loadLastDeliveries } from './readWebhooks';
import { createWebhook, deleteWebhook, replaceWebhookSecret } from './writeWebhooks';
import { resendDelivery, testWebhook, updateWebhook } from './writeWebhooks';

const lastDeliveryOf = defineLoader(loadLastDeliveries);

export function addWebhookSchema(builder: SchemaBuilder): void {
  const state = builder.enumType('DeliveryState', {
    values: ['PENDING', 'DELIVERED', 'FAILED'] as const,
  });
  const attempt = builder.objectRef<Attempt>('DeliveryAttempt').implement({
    fields: (t) => ({
      at: t.field({ type: 'DateTime', resolve: ({ at }) => new Date(at) }),
      status: t.exposeInt('status', { nullable: true, description: 'Null when no answer came.' }),
      text: t.exposeString('text', { description: "The answer's start, or why there was none." }),
      durationMs: t.exposeInt('durationMs'),
    }),
  });
  const delivery = builder.objectRef<Delivery>('WebhookDelivery').implement({
    fields: (t) => ({
      id: t.exposeID('id', { description: 'It is sent as `webhook-id`.' }),
      event: t.exposeString('event'),
      body: t.exposeString('body'),
      state: t.expose('state', { type: state }),
      attempts: t.expose('attempts', { type: [attempt] }),
      dueAt: t.expose('dueAt', { type: 'DateTime', nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
    }),
  });
  const deliveries = listType(builder, delivery);
  const webhook = builder.objectRef<Webhook>('Webhook').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      url: t.exposeString('url'),
      events: t.exposeStringList('events'),
      isActive: t.exposeBoolean('isActive'),
      secret: t.exposeString('secret'),
      lastDelivery: t.field({
        type: delivery,
        nullable: true,
        resolve: ({ id }, _args, context) => lastDeliveryOf(context, id),
      }),
      deliveries: t.field({
        type: deliveries,
        description: 'Of the last 30 days, the newest first.',
        args: { state: t.arg({ type: state }), offset: t.arg.int(), limit: t.arg.int() },
        resolve: ({ id }, args, context) => listDeliveries(context, { ...args, webhookId: id }),
      }),
    }),
  });
  const webhooks = listType(builder, webhook);
  const createInput = builder.inputType('CreateWebhookInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      url: t.string({ required: true }),
      events: t.stringList({
        required: true,
        description: 'Of `content.published` and `content.unpublished`.',
      }),
    }),
  });
  const updateInput = builder.inputType('UpdateWebhookInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      name: t.string(),
      url: t.string(),
      events: t.stringList(),
      isActive: t.boolean(),
    }),
  });

  builder.queryFields((t) => ({
    webhooks: t.field({
      type: webhooks,
      args: { offset: t.arg.int(), limit: t.arg.int() },
      resolve: (_root, args, context) => listWebhooks(context, args),
    }),
    webhook: t.field({
      type: webhook,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findWebhook(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    createWebhook: t.field({
      type: webhook,
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createWebhook(context, input),
    }),
    updateWebhook: t.field({
      type: webhook,
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) =>
        updateWebhook(context, { ...withoutNulls(input), id: input.id }),
    }),
    replaceWebhookSecret: t.field({
      type: webhook,
      description: 'The former secret signs too for one more day.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => replaceWebhookSecret(context, id),
    }),
    deleteWebhook: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteWebhook(context, id).then(() => true),
    }),
    testWebhook: t.boolean({
      description: 'Queues a `webhook.test` delivery, which is tried once.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => testWebhook(context, id).then(() => true),
    }),
    resendWebhookDelivery: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => resendDelivery(context, id).then(() => true),
    }),
  }));
}
