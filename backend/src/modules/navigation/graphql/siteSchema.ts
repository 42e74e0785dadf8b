import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { withoutNulls } from '../../../platform/withoutNulls';
import { pageById } from '../../pages/graphql/pageTypes';
import { handlings, listSites, type Site } from '../site';
import { createSite, deleteSite, updateSite } from '../writeSites';
import { addErrorPageSchema, errorPagesDescription } from './errorPageSchema';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Site: Site;
  }
}

export function addSiteSchema(builder: SchemaBuilder): void {
  const untranslated = builder.enumType('UntranslatedPages', {
    description: 'What a visitor gets where a page is not live in their locale.',
    values: { FALLBACK: { value: 'fallback' }, NOT_FOUND: { value: 'notFound' } } as const,
  });

  const handling = builder.enumType('SiteHandling', {
    description: 'What a visitor gets for a page that is not assigned to the site.',
    values: Object.fromEntries(handlings.map((value) => [value.toUpperCase(), { value }])),
  });
  const errorPagesInput = addErrorPageSchema(builder);

  const hostChannel = builder.objectRef<[string, string]>('HostChannel').implement({
    fields: (t) => ({
      host: t.string({ resolve: ([host]) => host }),
      channel: t.string({ resolve: ([, channel]) => channel }),
    }),
  });
  const hostChannelInput = builder.inputType('HostChannelInput', {
    fields: (t) => ({ host: t.string({ required: true }), channel: t.string({ required: true }) }),
  });

  builder.objectType('Site', {
    fields: (t) => ({
      id: t.exposeID('id'),
      key: t.exposeString('key'),
      name: t.exposeString('name'),
      hosts: t.exposeStringList('hosts'),
      locales: t.exposeStringList('locales', {
        description: 'The first is the default, and has no prefix.',
      }),
      baseUrl: t.exposeString('baseUrl', { nullable: true }),
      untranslated: t.expose('untranslated', { type: untranslated }),
      requiresApproval: t.exposeBoolean('requiresApproval'),
      allowsSelfApproval: t.exposeBoolean('allowsSelfApproval'),
      handling: t.expose('handling', { type: handling }),
      nameFormat: t.exposeString('nameFormat', { nullable: true }),
      nameExtension: t.exposeString('nameExtension', {
        nullable: true,
        description: 'Of name URLs, without its dot.',
      }),
      allowsAnonymous: t.exposeBoolean('allowsAnonymous', {
        description: 'False asks every visitor to sign in.',
      }),
      errorPages: t.expose('errorPages', {
        type: 'JSON',
        description: errorPagesDescription,
      }),
      masterPage: t.exposeString('masterPage', {
        nullable: true,
        description: "Null is the design's first.",
      }),
      stylesheet: t.exposeString('stylesheet', { nullable: true }),
      hostChannels: t.field({
        type: [hostChannel],
        description: 'The hosts that show a channel of the design.',
        resolve: ({ hostChannels }) => Object.entries(hostChannels),
      }),
      revision: t.exposeInt('revision'),
      homePage: t.field({
        type: 'Page',
        nullable: true,
        resolve: ({ homePageId }, _args, context) =>
          homePageId ? pageById(context, homePageId) : null,
      }),
      navigation: t.field({
        type: 'Navigation',
        resolve: ({ id }) => ({ siteId: id }),
      }),
    }),
  });

  const createInput = builder.inputType('CreateSiteInput', {
    fields: (t) => ({
      key: t.string({ required: true }),
      name: t.string({ required: true }),
      locales: t.stringList({ required: true }),
      hosts: t.stringList(),
      homePageId: t.id(),
    }),
  });
  const clears = { description: 'Null takes it away.' };
  const updateInput = builder.inputType('UpdateSiteInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      name: t.string(),
      locales: t.stringList(),
      hosts: t.stringList(),
      untranslated: t.field({ type: untranslated }),
      requiresApproval: t.boolean(),
      allowsSelfApproval: t.boolean(),
      handling: t.field({ type: handling }),
      nameFormat: t.string(clears),
      nameExtension: t.string(clears),
      allowsAnonymous: t.boolean(),
      errorPages: t.field({ type: errorPagesInput }),
      baseUrl: t.string(clears),
      homePageId: t.id(clears),
      masterPage: t.string(clears),
      stylesheet: t.string(clears),
      hostChannels: t.field({ type: [hostChannelInput] }),
    }),
  });

  builder.queryFields((t) => ({
    sites: t.field({ type: ['Site'], resolve: (_root, _args, context) => listSites(context) }),
    site: t.field({
      type: 'Site',
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: async (_root, { id }, context) =>
        (await listSites(context)).find((site) => site.id === id),
    }),
  }));

  builder.mutationFields((t) => ({
    createSite: t.field({
      type: 'Site',
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createSite(context, withoutNulls(input)),
    }),
    updateSite: t.field({
      type: 'Site',
      description: 'Applies to the live site at once.',
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (
        _root,
        {
          input: {
            baseUrl,
            homePageId,
            nameFormat,
            nameExtension,
            masterPage,
            stylesheet,
            hostChannels,
            ...input
          },
        },
        context,
      ) =>
        updateSite(context, {
          ...withoutNulls(input),
          ...{ baseUrl, homePageId, nameFormat, nameExtension, masterPage, stylesheet },
          hostChannels: hostChannels
            ? Object.fromEntries(hostChannels.map(({ host, channel }) => [host, channel]))
            : undefined,
        }),
    }),
    deleteSite: t.boolean({
      description: 'Takes the site offline and deletes its navigation. Its pages stay.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteSite(context, id).then(() => true),
    }),
  }));
}
