import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../platform/graphql/explorerTypes';
import { withoutNulls } from '../../platform/withoutNulls';
import { approveRelease, rejectRelease, submitRelease } from './approveRelease';
import { publishRelease } from './publishRelease';
import { findRelease, listReleases, releaseOrders } from './readReleases';
import { addReleaseTypes } from './releaseTypes';
import { rollBackRelease, supersededChoices } from './rollBackRelease';
import { addToRelease, removeFromRelease } from './writeItems';
import { createRelease, deleteRelease, updateRelease } from './writeReleases';

export function addReleaseSchema(builder: SchemaBuilder): void {
  const { release: type, state, itemStep } = addReleaseTypes(builder);
  const filter = builder.inputType('ReleaseFilter', {
    fields: (t) => ({
      search: t.string(),
      states: t.field({ type: [state] }),
      subjectId: t.id({ description: 'Only those that hold this page, document or navigation.' }),
      locale: t.string({ description: 'Narrows `subjectId`.' }),
    }),
  });
  const createInput = builder.inputType('CreateReleaseInput', {
    fields: (t) => ({ name: t.string({ required: true }), description: t.string() }),
  });
  const updateInput = builder.inputType('UpdateReleaseInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      name: t.string(),
      description: t.string(),
      allowUnapproved: t.boolean(),
    }),
  });
  const supersededChoice = builder.enumType('SupersededChoice', { values: supersededChoices });
  const releases = listType(builder, type);
  const args = listArgs(builder, 'Release', filter, releaseOrders);

  builder.queryFields((t) => ({
    releases: t.field({
      type: releases,
      args,
      resolve: (_root, input, context) => listReleases(context, input),
    }),
    release: t.field({
      type,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findRelease(context, id),
    }),
  }));

  builder.mutationFields((t) => {
    const id = t.arg.id({ required: true });
    const fingerprint = t.arg.string({
      description: "The review's. Fails with CONFLICT when anything has changed since.",
    });
    const comment = t.arg.string();
    return {
      createRelease: t.field({
        type,
        args: { input: t.arg({ type: createInput, required: true }) },
        resolve: (_root, { input }, context) =>
          createRelease(context, { ...withoutNulls(input), name: input.name }),
      }),
      updateRelease: t.field({
        type,
        args: { input: t.arg({ type: updateInput, required: true }) },
        resolve: (_root, { input: { id, baseRevision, ...edits } }, context) =>
          updateRelease(context, { id, baseRevision, ...withoutNulls(edits) }),
      }),
      deleteRelease: t.boolean({
        description: 'No draft changes, and nothing goes offline.',
        args: { id },
        resolve: (_root, input, context) => deleteRelease(context, input.id).then(() => true),
      }),
      addToRelease: t.field({
        type,
        description: 'What the release holds already takes the given step.',
        args: {
          id,
          subjects: t.arg({ type: ['SubjectInput'], required: true }),
          step: t.arg({ type: itemStep, required: true, defaultValue: 'PUBLISH' }),
          allLocales: t.arg.boolean({
            description: 'Also every other locale that a page has been worked on in.',
          }),
        },
        resolve(_root, input, context) {
          const subjects = input.subjects.map(({ id: subjectId, ...key }) => ({
            ...key,
            subjectId,
          }));
          return addToRelease(context, { ...input, subjects });
        },
      }),
      removeFromRelease: t.field({
        type,
        args: { id, itemIds: t.arg.idList({ required: true }) },
        resolve: (_root, input, context) => removeFromRelease(context, input),
      }),
      submitRelease: t.field({
        type,
        description: 'Submits the items that need approval, as far as the caller may edit them.',
        args: { id, fingerprint, comment },
        resolve: (_root, input, context) => submitRelease(context, input),
      }),
      approveRelease: t.field({
        type,
        description: 'Approves the items that wait, as far as the caller may.',
        args: { id, fingerprint, comment },
        resolve: (_root, input, context) => approveRelease(context, input),
      }),
      rejectRelease: t.field({
        type,
        args: { id, fingerprint, comment: t.arg.string({ required: true }) },
        resolve: (_root, input, context) => rejectRelease(context, input),
      }),
      publishRelease: t.field({
        type,
        description: 'All of it goes live in one transaction, or nothing does.',
        args: { id, fingerprint },
        resolve: (_root, input, context) => publishRelease(context, input),
      }),
      rollBackRelease: t.field({
        type,
        description: 'Puts back what was live before it. No draft changes.',
        args: {
          id,
          superseded: t.arg({
            type: supersededChoice,
            description: 'Needed when an item is SUPERSEDED.',
          }),
        },
        resolve: (_root, input, context) => rollBackRelease(context, input),
      }),
    };
  });
}
