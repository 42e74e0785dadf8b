import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import {
  listLocalizations,
  localizationSortKeys,
  stateFilters,
  type LocalizationSummary,
} from '../listLocalizations';
import type { Progress } from '../progress';
import { asService } from '../serviceTokens';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    LocalizationProgress: Progress;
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
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      entityId: t.exposeString('entityId'),
      entityTitle: t.exposeString('entityTitle'),
      typeTitle: t.exposeString('typeTitle'),
      sourceLocale: t.exposeString('sourceLocale'),
      locale: t.exposeString('locale'),
      progress: t.field({ type: 'LocalizationProgress', resolve: (summary) => summary }),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    }),
  });
  const state = builder.enumType('LocalizationState', {
    description:
      'APPROVED is all done, and UNFINISHED anything else. The others ask for at least one such field.',
    values: Object.keys(stateFilters) as (keyof typeof stateFilters)[],
  });
  const filter = builder.inputType('LocalizationFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the source or of one translated field.' }),
      locale: t.string(),
      serviceId: t.string(),
      entityType: t.string(),
      entityId: t.string(),
      state: t.field({ type: state }),
    }),
  });

  builder.queryField('localizations', (t) =>
    t.field({
      type: listType(builder, summary),
      args: listArgs(builder, 'Localization', filter, localizationSortKeys),
      resolve: (_root, args, context) =>
        listLocalizations(asService(context, args.filter ?? {}), args),
    }),
  );
}
