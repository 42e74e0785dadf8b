import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import {
  createShareLink,
  listShareLinks,
  revokeShareLink,
  sharedPath,
  type ShareLink,
} from './shareLinks';

export function addShareLinkSchema(builder: SchemaBuilder): void {
  const link = builder.objectRef<ShareLink>('ShareLink').implement({
    description: "Shows a page's draft, as it is at the time, to anyone who has the link.",
    fields: (t) => ({
      id: t.exposeID('id'),
      url: t.string({
        resolve: ({ secret }, _args, { config }) => `${config.portalUrl}${sharedPath}/${secret}`,
      }),
      createdBy: t.exposeString('createdBy'),
      expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
    }),
  });
  const variation = builder.args((t) => ({
    pageId: t.id({ required: true }),
    locale: t.string({ description: "The default is the page's source locale." }),
  }));

  builder.queryField('shareLinks', (t) =>
    t.field({
      type: [link],
      description: 'Those that have not expired, the newest first.',
      args: variation,
      resolve: (_root, args, context) => listShareLinks(context, args),
    }),
  );
  builder.mutationFields((t) => ({
    createShareLink: t.field({
      type: link,
      args: { ...variation, days: t.arg.int({ required: true, defaultValue: 7 }) },
      resolve: (_root, args, context) => createShareLink(context, args),
    }),
    revokeShareLink: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => revokeShareLink(context, id).then(() => true),
    }),
  }));
}
