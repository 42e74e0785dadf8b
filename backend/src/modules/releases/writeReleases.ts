import { object, string } from 'yup';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { nameSchema } from '../identity/schemas';
import { loadContents, requireAllVisible } from './items';
import { auditRelease, editReleases as permission, requireRelease, type Release } from './release';

type ReleaseValues = Partial<Pick<Release, 'name' | 'description' | 'allowUnapproved'>>;

const schema = object({
  name: nameSchema,
  description: string().max(2000, 'A description has at most 2,000 characters.'),
});

export const createRelease = defineOperation({
  permission,
  schema,
  async run(context, values: ReleaseValues & { name: string }): Promise<Release> {
    const { id: creatorId, name: createdBy } = context.actor;
    const release = await context.db
      .insertInto('releases')
      .values({ ...values, creatorId, createdBy, stateBy: createdBy })
      .returningAll()
      .executeTakeFirstOrThrow();
    await auditRelease(context, 'create', release);
    return release;
  },
});

export const updateRelease = defineOperation({
  permission,
  schema,
  async run(
    context,
    { id, baseRevision, ...edits }: ReleaseValues & { id: string; baseRevision: number },
  ): Promise<Release> {
    const stored = await requireRelease(context.db, id, { lock: true });
    const changes = mergeEdits(stored, edits, baseRevision);
    if (Object.keys(changes).length === 0) return stored;
    const release = await context.db
      .updateTable('releases')
      .set(changes)
      .where('id', '=', stored.id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await auditRelease(context, 'update', release, { fields: Object.keys(changes) });
    return release;
  },
});

/** No draft changes, and nothing goes offline. */
export const deleteRelease = defineOperation({
  permission,
  async run(context, id: string) {
    const release = await requireRelease(context.db, id, { lock: true });
    requireAllVisible(await loadContents(context, release));
    await context.db.deleteFrom('releases').where('id', '=', release.id).execute();
    await auditRelease(context, 'delete', release);
  },
});
