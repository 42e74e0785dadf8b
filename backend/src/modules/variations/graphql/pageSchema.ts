import type { Context } from '../../../platform/context';
import { isAnyOf } from '../../../platform/database/expressions';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { groupBy } from '../../../platform/groupBy';
import type { VariationState } from '../../pages/readVariations';
import { keyOf } from '../../workflow/subject';
import { createVariations, type NewVariation } from '../createVariations';
import { deleteVariation } from '../deleteVariation';
import { detachVariation } from '../detachVariation';
import { linkVariation, previewLinking, type LinkingPreview } from '../linkVariation';
import { updatePageVariations } from '../updateVariations';
import { loadBegun } from '../variation';

interface PendingUpdate {
  locale: string;
  dueAt: Date | null;
  heldVersion: number | null;
}

const begunOf = defineLoader(async ({ db }, ids: readonly string[]) => {
  const begun = await loadBegun(db, ids);
  return new Map(ids.map((id) => [id, begun]));
});

const updatesOf = defineLoader(async ({ db }, ids: readonly string[]) => {
  const rows = await db
    .selectFrom('variationUpdates as due')
    .leftJoin('variationMarks as marks', (join) =>
      join.onRef('marks.pageId', '=', 'due.pageId').onRef('marks.locale', '=', 'due.locale'),
    )
    .leftJoin('versions', 'versions.id', 'heldVersionId')
    .select(['due.pageId', 'due.locale', 'dueAt', 'major as heldVersion'])
    .where(isAnyOf('due.pageId', ids))
    .execute();
  return groupBy(rows, ({ pageId }) => pageId);
});

async function exists(
  { pageId, locale, isDeleted }: VariationState,
  context: Context,
): Promise<boolean> {
  const begun = await begunOf(context, pageId);
  return !isDeleted && Boolean(begun?.has(keyOf({ subjectId: pageId, locale })));
}

function addFields(builder: SchemaBuilder): void {
  const update = builder.objectRef<PendingUpdate>('PendingVariationUpdate').implement({
    fields: (t) => ({
      dueAt: t.expose('dueAt', {
        type: 'DateTime',
        nullable: true,
        description: 'Null while it waits for someone to ask.',
      }),
      heldVersion: t.exposeInt('heldVersion', {
        nullable: true,
        description: "The source's major version that the variation is built on until then.",
      }),
    }),
  });
  builder.objectFields('PageVariation', (t) => ({
    exists: t.boolean({
      description:
        'False until it is created or something is written in it, and while it is deleted.',
      resolve: (variation, _args, context) => exists(variation, context),
    }),
    isDeleted: t.exposeBoolean('isDeleted'),
    pendingUpdate: t.field({
      type: update,
      nullable: true,
      resolve: async ({ pageId, locale }, _args, context) =>
        (await updatesOf(context, pageId))?.find((one) => one.locale === locale),
    }),
  }));
}

export function addPageVariationSchema(builder: SchemaBuilder): void {
  addFields(builder);
  const preview = builder.objectRef<LinkingPreview>('LinkingPreview').implement({
    fields: (t) => ({
      changes: t.expose('changes', { type: ['FieldChange'] }),
      progress: t.expose('progress', { type: 'LocalizationProgress' }),
      fingerprint: t.exposeString('fingerprint'),
    }),
  });
  const newVariation = builder.inputType('NewVariationInput', {
    fields: (t) => ({
      pageId: t.id({ required: true }),
      locale: t.string({ required: true }),
      isDetached: t.boolean(),
    }),
  });
  const created = builder.objectRef<NewVariation>('CreatedVariation').implement({
    fields: (t) => ({
      pageId: t.exposeID('pageId'),
      locale: t.exposeString('locale'),
      isDetached: t.boolean({ resolve: ({ isDetached }) => Boolean(isDetached) }),
    }),
  });

  builder.queryField('linkingPreview', (t) =>
    t.field({
      type: preview,
      description: 'What `linkVariation` would make of a detached variation.',
      args: { pageId: t.arg.id({ required: true }), locale: t.arg.string({ required: true }) },
      resolve: (_root, key, context) => previewLinking(context, key),
    }),
  );
  builder.mutationFields((t) => {
    const args = { pageId: t.arg.id({ required: true }), locale: t.arg.string({ required: true }) };
    return {
      createVariations: t.field({
        type: [created],
        description:
          'All or none, as drafts. One that exists refuses them all, unless `skipExisting`.',
        args: {
          variations: t.arg({ type: [newVariation], required: true }),
          skipExisting: t.arg.boolean(),
        },
        resolve: (_root, input, context) => createVariations(context, input),
      }),
      updateVariations: t.int({
        description: "Updates one locale, or else all of the page's that wait. Says how many.",
        args: { ...args, locale: t.arg.string() },
        resolve: (_root, input, context) => updatePageVariations(context, input),
      }),
      detachVariation: t.boolean({
        args,
        resolve: (_root, key, context) => detachVariation(context, key).then(() => true),
      }),
      linkVariation: t.boolean({
        args: {
          ...args,
          fingerprint: t.arg.string({
            description: 'From `linkingPreview`. A change since then is a conflict.',
          }),
        },
        resolve: (_root, input, context) => linkVariation(context, input).then(() => true),
      }),
      deleteVariation: t.boolean({
        description: 'Takes it offline. `createVariations` brings it back with its text.',
        args,
        resolve: (_root, key, context) => deleteVariation(context, key).then(() => true),
      }),
    };
  });
}
