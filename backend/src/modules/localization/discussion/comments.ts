import { localeName } from '@waystation/translation';
import type { Selectable } from 'kysely';
import { object, string } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import type { Tables } from '../../../platform/database/connect';
import { isAnyOf, isUuid } from '../../../platform/database/expressions';
import { WaystationError } from '../../../platform/errors';
import { defineOperation, defineQuery } from '../../../platform/operations';
import { usersWhoMay } from '../../identity/access/usersWhoMay';
import { notify } from '../../notices/notify';
import { loadAssignment } from '../assignments/assign';
import type { EntityLocalization } from '../entity';
import {
  linkToDetails,
  openLocalization,
  requireField,
  type FieldKey,
  type LocalizationKey,
} from '../openLocalization';

export type Comment = Selectable<Tables['translationComments']>;

function loadComments({ db }: Context, { entity, locale }: EntityLocalization): Promise<Comment[]> {
  return db
    .selectFrom('translationComments')
    .selectAll()
    .where((row) => row.and({ sourceId: entity.sourceId, locale }))
    .orderBy('createdAt')
    .execute();
}

export const listComments = defineQuery({
  permission: 'localization.read',
  run: async (context, key: LocalizationKey) =>
    loadComments(context, await openLocalization(context, key)),
});

/** Whoever has commented on the field, and both sides of its assignment, while they may see it. */
async function followersOf(
  context: Context,
  localization: EntityLocalization,
  fieldName: string,
): Promise<string[]> {
  const comments = (await loadComments(context, localization)).filter(
    (one) => one.fieldName === fieldName,
  );
  const assignment = await loadAssignment(context.db, localization);
  const ids = new Set([
    assignment?.userId,
    assignment?.assignerId,
    ...comments.map(({ authorId }) => authorId),
  ]);
  const readers = await usersWhoMay(context, 'localization.read', {
    id: localization.entity.entityId,
  });
  return readers.map(({ id }) => id).filter((id) => ids.has(id));
}

export const addComment = defineOperation({
  permission: 'localization.translate',
  schema: object({
    text: string()
      .matches(/\S/, 'Write a comment first.')
      .max(5000, 'A comment can have at most 5,000 characters.'),
  }),
  async run(context, { text, ...key }: FieldKey & { text: string }): Promise<Comment> {
    const { db, actor } = context;
    const { input, fieldName } = key;
    const localization = await openLocalization(context, key, { toWrite: true });
    const { entity, locale } = localization;
    const { definition } = requireField(localization, fieldName);
    const comment = await db
      .insertInto('translationComments')
      .values({
        sourceId: entity.sourceId,
        locale,
        fieldName,
        text: text.trim(),
        authorId: actor.id,
        author: actor.name,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await notify(context, {
      userIds: await followersOf(context, localization, fieldName),
      text: `${actor.name} commented on “${definition.title}” of “${entity.title}” in ${localeName(locale)}.`,
      detail: comment.text,
      link: linkToDetails({ ...input, locale }, fieldName),
    });
    await audit(context, {
      action: 'localization.comment',
      subjectId: input.entityId,
      details: { ...input, locale, fieldName },
    });
    return comment;
  },
});

interface Resolution extends LocalizationKey {
  ids: readonly string[];
  isResolved: boolean;
}

/** It takes ids, and no field, so that a question which has just come in is not resolved unread. */
export const setCommentsResolved = defineOperation({
  permission: 'localization.translate',
  async run(context, { ids, isResolved, ...key }: Resolution) {
    const { entity, locale } = await openLocalization(context, key, { toWrite: true });
    const changed = await context.db
      .updateTable('translationComments')
      .set({ resolvedBy: isResolved ? context.actor.name : null })
      .where((row) => row.and({ sourceId: entity.sourceId, locale }))
      .where(isAnyOf('id', ids.filter(isUuid)))
      .where('resolvedBy', isResolved ? 'is' : 'is not', null)
      .returning('fieldName')
      .execute();
    await audit(
      context,
      [...new Set(changed.map(({ fieldName }) => fieldName))].map((fieldName) => ({
        action: isResolved ? 'localization.resolve-comments' : 'localization.reopen-comments',
        subjectId: entity.entityId,
        details: { ...key.input, locale, fieldName },
      })),
    );
  },
});

export function mayDelete({ actor }: Context, { authorId }: Comment): boolean {
  return actor.can('localization.manage') || (authorId !== null && authorId === actor.id);
}

export const deleteComment = defineOperation({
  permission: 'localization.translate',
  async run(context, id: string) {
    if (!isUuid(id)) return;
    const { db } = context;
    const comment = await db
      .deleteFrom('translationComments as comment')
      .using('sourceEntities as source')
      .whereRef('source.id', '=', 'comment.sourceId')
      .where('comment.id', '=', id)
      .returningAll('comment')
      .returning('source.entityId')
      .executeTakeFirst();
    if (!comment) return;
    if (!mayDelete(context, comment))
      throw new WaystationError('FORBIDDEN', 'Only its author can delete a comment.');
    const { entityId, locale, fieldName } = comment;
    await audit(context, {
      action: 'localization.delete-comment',
      subjectId: entityId,
      details: { locale, fieldName },
    });
  },
});
