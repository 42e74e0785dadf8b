import type { FileHashes } from '../../platform/blobs';
import type { Database } from '../../platform/database/connect';
import { WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { changesBetween, lockDraft, type Draft, type FileChange } from './draftDesign';
import { saveDraft } from './writeDraft';

/** What the workflow keeps of a design. */
export interface DesignContent {
  files: FileHashes;
}

export interface DesignVersion {
  /** `3.0` was published, and `3.1` is the first draft after it. */
  number: string;
  wasPublished: boolean;
  isLive: boolean;
  authorName: string;
  createdAt: Date;
  /** Since the version before, or for a published one since the last that was published. */
  changes: FileChange[];
}

const mostListed = 100;

/** The newest first. */
export async function listVersions(
  db: Database,
  { id }: Draft,
  limit = mostListed,
): Promise<DesignVersion[]> {
  const rows = await db
    .selectFrom('versions')
    .select(['major', 'minor', 'authorName', 'createdAt', 'content'])
    .select(({ selectFrom }) =>
      selectFrom('versions as earlier')
        .select('earlier.content')
        .whereRef('earlier.subjectId', '=', 'versions.subjectId')
        .whereRef('earlier.id', '<', 'versions.id')
        .where((eb) => eb('versions.minor', '>', 0).or('earlier.minor', '=', 0))
        .orderBy('earlier.id', 'desc')
        .limit(1)
        .as('before'),
    )
    .where('subjectId', '=', id)
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
  const live = rows.find(({ minor }) => minor === 0);
  return rows.map((row) => ({
    number: `${row.major}.${row.minor}`,
    wasPublished: row.minor === 0,
    isLive: row === live,
    authorName: row.authorName,
    createdAt: row.createdAt,
    changes: changesBetween(filesOf(row.before), filesOf(row.content)),
  }));
}

function filesOf(content: unknown): FileHashes {
  return (content as DesignContent | null)?.files ?? {};
}

/** The version becomes the draft. Nothing goes live, and the draft that it replaces stays a version. */
export const restoreDesignVersion = defineOperation({
  permission: 'design.edit',
  async run(context, number: string) {
    const draft = await lockDraft(context.db);
    const [, major = -1, minor = -1] = /^(\d{1,9})\.(\d{1,9})$/.exec(number) ?? [];
    const version = await context.db
      .selectFrom('versions')
      .select('content')
      .where('subjectId', '=', draft.id)
      .where('major', '=', Number(major))
      .where('minor', '=', Number(minor))
      .executeTakeFirst();
    if (!version) throw new WaystationError('NOT_FOUND', 'The design has no such version.');
    return saveDraft(context, draft, filesOf(version.content), {
      action: 'design.restore',
      replaces: true,
    });
  },
});
