import type { EnumRef, ObjectRef } from '@pothos/core';
import { canonicalLocale } from '@waystation/translation';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { flagsOf } from '../../workflow/flags';
import type { UnreadySegment } from '../composeVariation';
import { findPages, publishStatuses, type PageSummary, type PublishStatus } from '../readPages';
import { readVariations, variationKinds, type VariationState } from '../readVariations';
import { addDraftTypes } from './draftTypes';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Page: PageSummary;
    PageVariation: VariationState;
  }
}

export const pageById = defineLoader(findPages);

const variationsOf = defineLoader(readVariations);

export function addPageTypes(builder: SchemaBuilder): {
  page: ObjectRef<BuilderTypes, PageSummary>;
  status: EnumRef<BuilderTypes, PublishStatus>;
} {
  const status = builder.enumType('PublishStatus', {
    description: 'DRAFT is not live. CHANGED is live, and publishing again would change it.',
    values: publishStatuses,
  });
  const kind = builder.enumType('VariationKind', {
    description:
      "LINKED has the source's structure with translated segments. DETACHED has blocks of its own.",
    values: variationKinds,
  });
  const reason = builder.enumType('UnreadyReason', {
    description:
      'FROM_DRAFT is approved, but translates source text that has never been published.',
    values: ['UNTRANSLATED', 'REVIEW_PENDING', 'REJECTED', 'FROM_DRAFT'] as const,
  });
  const unreadySegment = builder.objectRef<UnreadySegment>('UnreadySegment').implement({
    fields: (t) => ({
      fieldName: t.exposeString('fieldName'),
      title: t.exposeString('title'),
      reason: t.expose('reason', { type: reason }),
    }),
  });

  addDraftTypes(builder);

  builder.objectType('PageVariation', {
    description: 'A page in one locale.',
    fields: (t) => ({
      locale: t.exposeString('locale'),
      kind: t.expose('kind', { type: kind }),
      status: t.expose('status', { type: status }),
      draft: t.expose('draft', {
        type: 'PageDraft',
        nullable: true,
        description: 'Null for a linked variation.',
      }),
      progress: t.expose('progress', {
        type: 'LocalizationProgress',
        nullable: true,
        description: 'Null for the source.',
      }),
      waitsForSource: t.exposeBoolean('waitsForSource', {
        description: 'A linked variation cannot be published while its source is not live.',
      }),
      unreadySegments: t.expose('unready', {
        type: [unreadySegment],
        description: 'What stands in the way of publishing.',
      }),
      liveVersion: t.int({ nullable: true, resolve: ({ publication }) => publication?.version }),
      publishedAt: t.field({
        type: 'DateTime',
        nullable: true,
        resolve: ({ publication }) => publication?.publishedAt,
      }),
      publishedBy: t.string({
        nullable: true,
        resolve: ({ publication }) => publication?.publishedBy,
      }),
    }),
  });

  const page = builder.objectType('Page', {
    description: "The title, the status and the last change are those of the page's source.",
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      title: t.exposeString('title'),
      type: t.exposeString('type', { description: 'The key of its content type.' }),
      sourceLocale: t.exposeString('sourceLocale'),
      status: t.expose('status', { type: status }),
      workflowFlags: t.field({
        type: ['WorkflowFlag'],
        resolve: async ({ id }, _args, context) => (await flagsOf(context, id)) ?? [],
      }),
      liveLocales: t.exposeStringList('liveLocales'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.exposeString('createdBy'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
      variations: t.field({
        type: ['PageVariation'],
        description: 'The source first.',
        resolve: async ({ id }, _args, context) => (await variationsOf(context, id)) ?? [],
      }),
      variation: t.field({
        type: 'PageVariation',
        nullable: true,
        args: { locale: t.arg.string({ description: 'The default is the source locale.' }) },
        async resolve({ id, sourceLocale }, { locale }, context) {
          const tag = canonicalLocale(locale ?? sourceLocale);
          return (await variationsOf(context, id))?.find((variation) => variation.locale === tag);
        },
      }),
    }),
  });
  return { page, status };
}
