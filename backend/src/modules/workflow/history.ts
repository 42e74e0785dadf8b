import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { listSchema, readList, type List } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { requireAccess } from '../identity/access/checkAccess';
import { usePortal } from '../identity/permissions';
import { auditStep } from './auditStep';
import { compareContents, type FieldChange } from './compareContents';
import { requireNotCheckedOut } from './exclusiveEditing';
import { requireSubject, type TypedKey } from './openSubjects';
import { isOfSubjects, itemOf, type Subject } from './subject';
import { isSameContent, type Submission } from './submissions';
import { loadVersions, numberOf, sealVersions, type Version } from './versions';
import { workflowTypeOf, type FoundSubject } from './workflowType';

export interface HistoryEntry extends Pick<
  Version,
  'id' | 'major' | 'minor' | 'comment' | 'authorName' | 'savedAt'
> {
  isLive: boolean;
  submissions: Submission[];
}

/** The newest first. */
export const listHistory = defineQuery({
  permission: usePortal,
  schema: listSchema,
  async run(
    context,
    input: { subject: TypedKey; offset?: number | null; limit?: number | null },
  ): Promise<List<HistoryEntry>> {
    const { db } = context;
    const subject = await requireSubject(context, input.subject);
    const { items, totalCount } = await readList(
      db
        .selectFrom('versions')
        .select(['id', 'major', 'minor', 'comment', 'authorName', 'savedAt'])
        .select(
          sql<boolean>`exists (select from publications
            where (subject_id, locale, version_id) = (versions.subject_id, versions.locale, versions.id))`.as(
            'isLive',
          ),
        )
        .where(isOfSubjects('versions', [subject])),
      { ...input, order: [sql`major`, sql`minor`], direction: 'DESC' },
    );
    const all = await db
      .selectFrom('submissions')
      .selectAll()
      .where(
        isAnyOf(
          'versionId',
          items.map(({ id }) => id),
        ),
      )
      .orderBy('id')
      .execute();
    const submissions = groupBy(all, ({ versionId }) => versionId);
    return {
      totalCount,
      items: items.map((item) => ({ ...item, submissions: submissions.get(item.id) ?? [] })),
    };
  },
});

async function requireVersion(db: Database, subject: Subject, id: string): Promise<Version> {
  const [version] = /^\d{1,15}$/.test(id) ? await loadVersions(db, [Number(id)]) : [];
  if (version?.subjectId === subject.subjectId && version.locale === subject.locale) return version;
  throw new WaystationError('NOT_FOUND', 'There is no such version in this history.');
}

export const compareVersions = defineQuery({
  permission: usePortal,
  async run(
    context,
    input: { subject: TypedKey; from?: string | null; to: string },
  ): Promise<FieldChange[]> {
    const subject = await requireSubject(context, input.subject);
    const before = input.from ? await requireVersion(context.db, subject, input.from) : undefined;
    const after = await requireVersion(context.db, subject, input.to);
    return compareContents(context, subject, before?.content, after.content);
  },
});

/** Keeps the draft of a locked subject as a version that no later save folds into. */
export async function sealDraft(
  context: Context,
  subject: FoundSubject,
  comment?: string | null,
): Promise<Version> {
  const content = await workflowTypeOf(context, subject.type).readDraft(context, subject);
  const snapshots = [{ subjectId: subject.subjectId, locale: subject.locale, content }];
  const [version] = await sealVersions(context, subject.type, snapshots, comment?.trim());
  return version as Version;
}

/** The draft that it replaces stays a version. */
export async function restoreAsDraft(
  context: Context,
  subject: FoundSubject,
  version: Version,
  comment: string,
): Promise<void> {
  const type = workflowTypeOf(context, subject.type);
  await requireAccess(context, type.editPermission, [itemOf(subject)]);
  await requireNotCheckedOut(context, [subject]);
  const before = await sealDraft(context, subject);
  await type.restore(context, version);
  const isChanged = !isSameContent(before.content, await type.readDraft(context, subject));
  if (isChanged) await sealDraft(context, subject, comment);
}

/** Nothing goes live. */
export const restoreVersion = defineOperation({
  permission: usePortal,
  async run(context, input: { subject: TypedKey; versionId: string }) {
    const subject = await requireSubject(context, input.subject, { lock: true });
    const version = await requireVersion(context.db, subject, input.versionId);
    await restoreAsDraft(context, subject, version, `Restored from ${numberOf(version)}`);
    await auditStep(context, 'restore', [subject], { version: numberOf(version) });
  },
});
