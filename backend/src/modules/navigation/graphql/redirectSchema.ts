import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { documentById } from '../../documents/graphql/documentTypes';
import { pageById } from '../../pages/graphql/pageTypes';
import {
  findRedirect,
  listRedirects,
  redirectKinds,
  redirectSortKeys,
  type Redirect,
} from '../redirects/readRedirects';
import { manualKinds } from '../redirects/RedirectBook';
import { createRedirect, deleteRedirects, updateRedirect } from '../redirects/writeRedirects';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Redirect: Redirect;
  }
}

export function addRedirectSchema(builder: SchemaBuilder): void {
  const kind = builder.enumType('RedirectKind', {
    description:
      'An alias shows a page at its path. An automatic one is a path that its target has left.',
    values: redirectKinds,
  });
  const manualKind = builder.enumType('ManualRedirectKind', { values: manualKinds });
  const redirect = builder.objectType('Redirect', {
    fields: (t) => ({
      id: t.exposeID('id'),
      siteId: t.exposeID('siteId'),
      path: t.exposeString('path', { description: 'Decoded, and in lower case.' }),
      kind: t.expose('kind', { type: kind }),
      page: t.field({
        type: 'Page',
        nullable: true,
        description: 'With no page, document or URL, its target has been deleted.',
        resolve: ({ pageId }, _args, context) => (pageId ? pageById(context, pageId) : null),
      }),
      document: t.field({
        type: 'Document',
        nullable: true,
        resolve: ({ documentId }, _args, context) =>
          documentId ? documentById(context, documentId) : null,
      }),
      url: t.exposeString('url', { nullable: true }),
      revision: t.exposeInt('revision'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    }),
  });
  const filter = builder.inputType('RedirectFilter', {
    fields: (t) => ({
      siteId: t.id(),
      pageId: t.id({ description: 'Those that lead to this page.' }),
      kind: t.field({ type: kind }),
      search: t.string({ description: "In the path, the URL and the target's name." }),
    }),
  });
  const rule = builder.inputType('RedirectInput', {
    description: 'It has one of `pageId`, `documentId` and `url`.',
    fields: (t) => ({
      path: t.string({ required: true }),
      kind: t.field({ type: manualKind, required: true }),
      pageId: t.id(),
      documentId: t.id(),
      url: t.string(),
    }),
  });
  const list = listType(builder, redirect);
  const selection = selectionInput(builder, 'Redirect', filter);

  builder.queryField('redirects', (t) =>
    t.field({
      type: list,
      args: listArgs(builder, 'Redirect', filter, redirectSortKeys),
      resolve: (_root, args, context) => listRedirects(context, args),
    }),
  );
  builder.queryField('redirect', (t) =>
    t.field({
      type: redirect,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findRedirect(context, id),
    }),
  );
  builder.mutationFields((t) => ({
    createRedirect: t.field({
      type: redirect,
      description: 'Applies to the live site at once.',
      args: { siteId: t.arg.id({ required: true }), input: t.arg({ type: rule, required: true }) },
      resolve: (_root, { siteId, input }, context) => createRedirect(context, { ...input, siteId }),
    }),
    updateRedirect: t.field({
      type: redirect,
      args: {
        id: t.arg.id({ required: true }),
        baseRevision: t.arg.int({ required: true }),
        input: t.arg({ type: rule, required: true }),
      },
      resolve: (_root, { input, ...which }, context) =>
        updateRedirect(context, { ...input, ...which }),
    }),
    deleteRedirects: t.int({
      description: 'Returns how many were deleted. An alias leaves an automatic redirect.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, { selection }, context) => deleteRedirects(context, selection),
    }),
  }));
}
