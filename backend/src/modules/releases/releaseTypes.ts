import type { EnumRef, ObjectRef } from '@pothos/core';
import type { BuilderTypes, SchemaBuilder } from '../../platform/graphql/buildSchema';
import { defineLoader } from '../../platform/graphql/defineLoader';
import { changesOf } from './itemChanges';
import { itemSteps, type Item } from './items';
import { releasedStates } from './outcome';
import { plannedStates } from './plan';
import { countItems } from './readReleases';
import type { Release } from './release';
import { releaseSteps, reviewRelease, type Review, type ReviewedItem } from './review';

interface ReleaseTypes {
  release: ObjectRef<BuilderTypes, Release>;
  state: EnumRef<BuilderTypes, Release['state']>;
  itemStep: EnumRef<BuilderTypes, Item['step']>;
}

const itemCountOf = defineLoader(countItems);

export function addReleaseTypes(builder: SchemaBuilder): ReleaseTypes {
  const state = builder.enumType('ReleaseState', {
    description: 'One that is ROLLED_BACK can be changed and published again.',
    values: ['DRAFT', 'PUBLISHED', 'ROLLED_BACK'] as const,
  });
  const step = builder.enumType('ReleaseStep', {
    description: 'PUBLISH_DIRECTLY is publishing that skips a required approval.',
    values: releaseSteps,
  });
  const itemStep = builder.enumType('ReleaseItemStep', { values: itemSteps });
  const itemState = builder.enumType('ReleaseItemState', {
    description: 'The items of a published release are RELEASED, UNCHANGED or SUPERSEDED.',
    values: [...new Set([...plannedStates, ...releasedStates])],
  });
  const item = builder.objectRef<ReviewedItem>('ReleaseItem').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      type: t.exposeString('subjectType'),
      subjectId: t.exposeID('subjectId'),
      locale: t.string({ nullable: true, resolve: ({ locale }) => locale || null }),
      title: t.exposeString('title'),
      link: t.field({
        type: 'StationLink',
        nullable: true,
        description: 'Null once it has been deleted.',
        resolve: ({ subject }) => subject?.link,
      }),
      step: t.expose('step', { type: itemStep }),
      state: t.expose('state', { type: itemState }),
      reason: t.exposeString('reason', {
        nullable: true,
        description: 'Why it is BLOCKED, REJECTED or SUPERSEDED.',
      }),
      changes: t.field({
        type: ['FieldChange'],
        description: 'What it changes on the live site, or did change.',
        resolve: (one, _args, context) => changesOf(context, one),
      }),
    }),
  });
  const review = builder.objectRef<Review>('ReleaseReview').implement({
    fields: (t) => ({
      items: t.field({
        type: [item],
        args: { ids: t.arg.idList() },
        resolve: ({ items }, { ids }) => items.filter(({ id }) => ids?.includes(id) ?? true),
      }),
      hasHiddenItems: t.exposeBoolean('hasHiddenItems', {
        description: 'It has further items, which the caller may not see.',
      }),
      steps: t.expose('steps', { type: [step], description: 'What the caller can do now.' }),
      fingerprint: t.exposeString('fingerprint', {
        nullable: true,
        description: 'Of all that publishing would put live.',
      }),
    }),
  });
  const release = builder.objectRef<Release>('Release').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      description: t.exposeString('description'),
      allowUnapproved: t.exposeBoolean('allowUnapproved', {
        description: 'A page shows its source text where a translation is not approved.',
      }),
      revision: t.exposeInt('revision'),
      state: t.expose('state', { type: state }),
      stateSince: t.expose('stateSince', { type: 'DateTime' }),
      stateBy: t.exposeString('stateBy'),
      createdBy: t.exposeString('createdBy'),
      itemCount: t.int({
        resolve: async ({ id }, _args, context) => (await itemCountOf(context, id)) ?? 0,
      }),
      review: t.field({
        type: review,
        description:
          'Where each item stands. It composes and checks them all, so ask it of one release at a time.',
        resolve: (one, _args, context) => reviewRelease(context, one),
      }),
    }),
  });
  return { release, state, itemStep };
}
