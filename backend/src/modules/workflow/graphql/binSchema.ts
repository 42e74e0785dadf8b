import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { eraseDeletedItems } from '../eraseDeletedItems';
import {
  binSortKeys,
  listDeletedItems,
  listRecyclables,
  restoreDeletedItem,
  restoreDeletedItems,
  type BinReport,
  type DeletedItem,
  type Recyclable,
} from '../recycleBin';

export function addBinSchema(builder: SchemaBuilder): void {
  const recyclable = builder.objectRef<Recyclable>('RecyclableType').implement({
    fields: (t) => ({ type: t.exposeString('type'), title: t.exposeString('title') }),
  });
  const item = builder.objectRef<Omit<DeletedItem, 'remains'>>('DeletedItem').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      type: t.exposeString('type'),
      title: t.exposeString('title'),
      name: t.exposeString('name', { nullable: true }),
      deletedBy: t.exposeString('deletedBy'),
      deletedAt: t.expose('deletedAt', { type: 'DateTime' }),
    }),
  });
  const refusal = builder.objectRef<BinReport['refusals'][number]>('RestoreRefusal').implement({
    fields: (t) => ({ title: t.exposeString('title'), message: t.exposeString('message') }),
  });
  const report = builder.objectRef<BinReport>('RestoreReport').implement({
    fields: (t) => ({
      restoredCount: t.exposeInt('restoredCount'),
      refusals: t.expose('refusals', { type: [refusal], description: 'These stay in the bin.' }),
    }),
  });
  const filter = builder.inputType('DeletedItemFilter', {
    fields: (t) => ({ search: t.string(), type: t.string() }),
  });
  const selection = selectionInput(builder, 'DeletedItem', filter);

  builder.queryFields((t) => ({
    deletedItems: t.field({
      type: listType(builder, item),
      description: 'The recycle bin, as far as the caller could restore it.',
      args: listArgs(builder, 'DeletedItem', filter, binSortKeys),
      resolve: (_root, args, context) => listDeletedItems(context, args),
    }),
    recyclableTypes: t.field({
      type: [recyclable],
      resolve: (_root, _args, context) => listRecyclables(context),
    }),
  }));
  builder.mutationFields((t) => ({
    restoreDeletedItem: t.boolean({
      description:
        'Nothing goes live. Fails with NAME_TAKEN, whose `freeName` could be given as `name`.',
      args: { id: t.arg.id({ required: true }), name: t.arg.string() },
      resolve: (_root, args, context) => restoreDeletedItem(context, args).then(() => true),
    }),
    eraseDeletedItems: t.int({
      description: 'Deletes them for good, and answers with their number.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, args, context) => eraseDeletedItems(context, args.selection),
    }),
    restoreDeletedItems: t.field({
      type: report,
      description: '1,000 at most.',
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, args, context) => restoreDeletedItems(context, args.selection),
    }),
  }));
}
