import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import type { Selection } from '../../../platform/lists';
import {
  listLocalizations,
  localizationSortKeys,
  type LocalizationSummary,
} from '../listLocalizations';
import { stateFilters, type LocalizationFilter } from '../localizationRows';
import { readOverview, type OverviewCell, type Tally } from '../overview';
import type { Progress } from '../progress';
import { asService } from '../serviceTokens';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Localization: LocalizationSummary;
    LocalizationProgress: Progress;
  }
  interface SchemaInputs {
    LocalizationSelection: Selection<LocalizationFilter>;
  }
}

export function addProgressType(builder: SchemaBuilder): void {
  builder.objectType('LocalizationProgress', {
    description: 'How many fields are in each state. An outdated field counts in its state too.',
    fields: (t) => ({
      total: t.exposeInt('total'),
      untranslated: t.exposeInt('untranslated'),
      reviewPending: t.exposeInt('reviewPending'),
      approved: t.exposeInt('approved'),
      rejected: t.exposeInt('rejected'),
      outdated: t.exposeInt('outdated'),
    }),
  });
}

export function addListSchema(builder: SchemaBuilder): void {
  addProgressType(builder);
  const summary = builder.objectRef<LocalizationSummary>('Localization').implement({
    description: 'One entity in one active locale other than its source locale.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'For a selection.' }),
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      entityId: t.exposeString('entityId'),
      entityTitle: t.exposeString('entityTitle'),
      typeTitle: t.exposeString('typeTitle'),
      sourceLocale: t.exposeString('sourceLocale'),
      locale: t.exposeString('locale'),
      wordCount: t.exposeInt('wordCount', { description: 'Of the source.' }),
      progress: t.field({ type: 'LocalizationProgress', resolve: (summary) => summary }),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    }),
  });
  const state = builder.enumType('LocalizationState', {
    description:
      'APPROVED is all done, UNFINISHED anything else, and LIVE published. The others ask for at least one such field.',
    values: Object.keys(stateFilters) as (keyof typeof stateFilters)[],
  });
  const filter = builder.inputType('LocalizationFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the source, or of the translation.' }),
      locale: t.string(),
      serviceId: t.string(),
      entityType: t.string(),
      entityId: t.string(),
      assigneeId: t.id({ description: 'A user, or "none".' }),
      state: t.field({ type: state }),
    }),
  });
  selectionInput(builder, 'Localization', filter);

  const tally = builder.objectRef<Tally>('LocalizationTally').implement({
    fields: (t) => ({
      state: t.expose('state', { type: state }),
      entityCount: t.exposeInt('entityCount', {
        description: 'As many as `localizations` has in this state.',
      }),
      wordCount: t.exposeInt('wordCount', { description: 'Their words that are in this state.' }),
    }),
  });
  const cell = builder.objectRef<OverviewCell>('LocalizationOverviewCell').implement({
    description: 'One entity type in one locale.',
    fields: (t) => ({
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      typeTitle: t.exposeString('typeTitle'),
      locale: t.exposeString('locale'),
      entityCount: t.exposeInt('entityCount'),
      wordCount: t.exposeInt('wordCount'),
      approvedWordCount: t.exposeInt('approvedWordCount'),
      tallies: t.expose('tallies', {
        type: [tally],
        description: 'LIVE is there for a type that is published by locale.',
      }),
    }),
  });
  builder.queryField('localizationOverview', (t) =>
    t.field({ type: [cell], resolve: (_root, _args, context) => readOverview(context) }),
  );

  builder.queryField('localizations', (t) =>
    t.field({
      type: listType(builder, summary),
      args: listArgs(builder, 'Localization', filter, localizationSortKeys),
      resolve: (_root, args, context) =>
        listLocalizations(asService(context, args.filter ?? {}), args),
    }),
  );
}
