import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { withoutNulls } from '../../platform/withoutNulls';
import { replaceSigningKey } from './callerToken';
import { createService, deleteService, findService, listServices, updateService } from './services';
import type { Service } from './services';

export function addServiceSchema(builder: SchemaBuilder): void {
  const service = builder.objectRef<Service>('Service').implement({
    description: "A team's own backend, which pilets reach at `/api/v1/services/<key>`.",
    fields: (t) => ({
      id: t.exposeID('id'),
      key: t.exposeString('key'),
      name: t.exposeString('name'),
      url: t.exposeString('url'),
      roles: t.exposeStringList('roles', { description: 'The built-in roles that may call it.' }),
      tokenIssuer: t.string({ resolve: (_service, _args, { config }) => config.portalUrl }),
      revision: t.exposeInt('revision'),
    }),
  });
  const createInput = builder.inputType('CreateServiceInput', {
    fields: (t) => ({
      key: t.string({ required: true }),
      name: t.string({ required: true }),
      url: t.string({ required: true }),
      roles: t.stringList({ required: true }),
    }),
  });
  const updateInput = builder.inputType('UpdateServiceInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      name: t.string(),
      url: t.string(),
      roles: t.stringList(),
    }),
  });

  builder.queryFields((t) => ({
    services: t.field({
      type: [service],
      resolve: (_root, _args, context) => listServices(context),
    }),
    service: t.field({
      type: service,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findService(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    createService: t.field({
      type: service,
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createService(context, input),
    }),
    updateService: t.field({
      type: service,
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input: { id, baseRevision, ...edits } }, context) =>
        updateService(context, { id, baseRevision, ...withoutNulls(edits) }),
    }),
    deleteService: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteService(context, id).then(() => true),
    }),
    replaceSigningKey: t.boolean({
      description: "Signs services' tokens with a new key, and stops publishing the old one.",
      resolve: (_root, _args, context) => replaceSigningKey(context).then(() => true),
    }),
  }));
}
