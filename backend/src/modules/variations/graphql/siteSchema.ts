import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { withoutNulls } from '../../../platform/withoutNulls';
import { createHierarchies, endHierarchy } from '../hierarchies';
import { readSiteVariations } from '../readSiteVariations';
import type { Hierarchy, LocaleCounts, SiteVariations } from '../readSiteVariations';
import { updateModes, type VariationSettings } from '../settings';
import { updateSiteVariations } from '../updateVariations';
import { updateVariationSettings } from '../writeSettings';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    VariationSettings: VariationSettings;
  }
}

function addSettings(builder: SchemaBuilder): void {
  const mode = builder.enumType('VariationUpdateMode', { values: updateModes });
  const weekday = { description: 'For a schedule: 1 is Monday, and null is every day.' };
  builder.objectType('VariationSettings', {
    fields: (t) => ({
      updateMode: t.expose('updateMode', { type: mode }),
      weekday: t.exposeInt('weekday', { ...weekday, nullable: true }),
      timeOfDay: t.exposeString('timeOfDay', { description: 'Such as `06:00`.' }),
      timeZone: t.exposeString('timeZone'),
      nextUpdateAt: t.expose('nextUpdateAt', { type: 'DateTime', nullable: true }),
      recreatesDeleted: t.exposeBoolean('recreatesDeleted'),
      copiesPictures: t.exposeBoolean('copiesPictures'),
      notifiesTranslators: t.exposeBoolean('notifiesTranslators'),
      revision: t.exposeInt('revision'),
    }),
  });
  const input = builder.inputType('UpdateVariationSettingsInput', {
    fields: (t) => ({
      siteId: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      updateMode: t.field({ type: mode }),
      weekday: t.int(weekday),
      timeOfDay: t.string(),
      timeZone: t.string(),
      recreatesDeleted: t.boolean(),
      copiesPictures: t.boolean(),
      notifiesTranslators: t.boolean(),
    }),
  });
  builder.mutationField('updateVariationSettings', (t) =>
    t.field({
      type: 'VariationSettings',
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, { input: { weekday, ...edits } }, context) =>
        updateVariationSettings(context, { ...withoutNulls(edits), weekday }),
    }),
  );
}

export function addSiteVariationSchema(builder: SchemaBuilder): void {
  addSettings(builder);
  const counts = builder.objectRef<LocaleCounts>('VariationCounts').implement({
    description: 'Of the pages whose source is in another locale.',
    fields: (t) => ({
      locale: t.exposeString('locale'),
      linkedCount: t.exposeInt('linkedCount'),
      detachedCount: t.exposeInt('detachedCount'),
      missingCount: t.exposeInt('missingCount'),
      deletedCount: t.exposeInt('deletedCount'),
      waitingCount: t.exposeInt('waitingCount', {
        description: 'Of all four, those that wait for an update.',
      }),
    }),
  });
  const hierarchy = builder.objectRef<Hierarchy>('Hierarchy').implement({
    description:
      'New pages get a variation in the locale, from the node down or on the whole site.',
    fields: (t) => ({
      id: t.exposeID('id'),
      locale: t.exposeString('locale'),
      nodeId: t.exposeID('nodeId', { nullable: true }),
      label: t.exposeString('label', { nullable: true }),
    }),
  });
  const waiting = builder
    .objectRef<SiteVariations['waiting'][number]>('WaitingVariation')
    .implement({
      fields: (t) => ({
        pageId: t.exposeID('pageId'),
        title: t.exposeString('title'),
        locale: t.exposeString('locale'),
      }),
    });
  const overview = builder.objectRef<SiteVariations>('SiteVariations').implement({
    fields: (t) => ({
      settings: t.expose('settings', { type: 'VariationSettings' }),
      locales: t.expose('locales', { type: [counts] }),
      hierarchies: t.expose('hierarchies', { type: [hierarchy] }),
      waiting: t.expose('waiting', {
        type: [waiting],
        description: 'The first 50 that wait for an update.',
      }),
    }),
  });

  builder.queryField('siteVariations', (t) =>
    t.field({
      type: overview,
      args: {
        siteId: t.arg.id({ required: true }),
        nodeId: t.arg.id({ description: 'Counts only the pages from this node down.' }),
      },
      resolve: (_root, subtree, context) => readSiteVariations(context, subtree),
    }),
  );
  builder.mutationFields((t) => ({
    createHierarchies: t.field({
      type: ['BulkRun'],
      description:
        'Starts a run for each locale, which gives pages a linked variation where they have none.',
      args: {
        siteId: t.arg.id({ required: true }),
        nodeId: t.arg.id(),
        locales: t.arg.stringList({ required: true }),
      },
      resolve: (_root, input, context) => createHierarchies(context, input),
    }),
    endHierarchy: t.boolean({
      description: 'New pages no longer get a variation through it. Those that exist stay.',
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => endHierarchy(context, id).then(() => true),
    }),
    updateSiteVariations: t.field({
      type: ['BulkRun'],
      description: 'Starts a run for each locale in which variations wait for an update.',
      args: { siteId: t.arg.id({ required: true }) },
      resolve: (_root, { siteId }, context) => updateSiteVariations(context, siteId),
    }),
  }));
}
