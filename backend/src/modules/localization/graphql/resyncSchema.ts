import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { resyncLocalization, type Resync } from '../resync';

export function addResyncSchema(builder: SchemaBuilder): void {
  const resync = builder.objectRef<Resync>('LocalizationResync').implement({
    description: 'How many entities of one type were checked, and how many were out of step.',
    fields: (t) => ({
      serviceId: t.exposeString('serviceId'),
      entityType: t.exposeString('entityType'),
      checked: t.exposeInt('checked'),
      added: t.exposeInt('added'),
      mended: t.exposeInt('mended'),
      removed: t.exposeInt('removed'),
    }),
  });

  builder.mutationField('resyncLocalization', (t) =>
    t.field({
      type: [resync],
      description: 'Reads every localizable row again. No translation is changed.',
      resolve: (_root, _args, context) => resyncLocalization(context),
    }),
  );
}
