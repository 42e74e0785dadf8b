import { canonicalDesignPath, cmsSiteFile } from '@waystation/content';
import { audit } from '../../platform/audit';
import { storeFiles, type FileHashes } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { conflict } from '../../platform/revisions';
import { saveVersions } from '../workflow/versions';
import { checkedPath, checkFileSet, storedForm } from './designFiles';
import { changesBetween, loadSizes, lockDraft, type Draft } from './draftDesign';

export interface GivenFile {
  path: string;
  content: Buffer;
}

interface Save {
  action: string;
  /** Without it, the save wins over whatever the draft has. */
  baseRevision?: number;
  /** Whether it drops work, which must then stay in a version of its own. */
  replaces: boolean;
}

/** Makes `files` the locked draft's. Files that it leaves as they are cannot conflict. */
export async function saveDraft(
  context: Context,
  draft: Draft,
  files: FileHashes,
  { action, baseRevision = draft.revision, replaces }: Save,
): Promise<Draft> {
  if (baseRevision > draft.revision) {
    throw invalidField(
      'baseRevision',
      `There is no revision ${baseRevision}. Reload and try again.`,
    );
  }
  const paths = changesBetween(draft.files, files).map(({ path }) => path);
  if (paths.length === 0) return draft;
  const revisions = new Map(Object.entries(draft.fieldRevisions));
  const contested = paths.filter((path) => (revisions.get(path) ?? 0) > baseRevision);
  if (contested.length > 0) throw conflict(contested);
  if (!files[cmsSiteFile]) throw invalidField('path', `A design needs ${cmsSiteFile} at its root.`);
  checkFileSet(await loadSizes(context.db, files));

  const revision = draft.revision + 1;
  for (const path of paths) revisions.set(path, revision);
  const snapshot = { subjectId: draft.id, locale: '', content: { files } };
  await saveVersions(context, 'design', [snapshot], { replaces });
  await audit(context, { action, subjectId: draft.id, details: { paths } });
  return context.db
    .updateTable('designs')
    .set({
      files: jsonb(files),
      isStarter: false,
      revision,
      fieldRevisions: jsonb(Object.fromEntries(revisions)),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function storeGiven({ db }: Context, given: readonly GivenFile[]): Promise<FileHashes> {
  const files = given.map(({ path, content }) => [checkedPath(path), content] as const);
  checkFileSet(files.map(([path, { length }]) => [path, length]));
  return storeFiles(db, new Map(files.map(([path, content]) => [path, storedForm(path, content)])));
}

function takeOut({ files }: Draft, written: string): { hash: string; others: FileHashes } {
  const path = canonicalDesignPath(written);
  const { [path]: hash, ...others } = files;
  if (hash && Object.hasOwn(files, path)) return { hash, others };
  throw new WaystationError(
    'NOT_FOUND',
    `The design has no file ${path}. It may have been deleted.`,
  );
}

/** Adds a file or changes one. A draft is saved whatever problems it has. */
export const saveDesignFile = defineOperation({
  permission: 'design.edit',
  async run(context, input: GivenFile & { baseRevision: number; isUpload: boolean }) {
    const draft = await lockDraft(context.db);
    const stored = await storeGiven(context, [input]);
    return saveDraft(
      context,
      draft,
      { ...draft.files, ...stored },
      {
        action: 'design.save-file',
        baseRevision: input.baseRevision,
        replaces: input.isUpload && Object.keys(stored).some((path) => path in draft.files),
      },
    );
  },
});

export const renameDesignFile = defineOperation({
  permission: 'design.edit',
  async run(context, input: { from: string; to: string }) {
    const draft = await lockDraft(context.db);
    const { hash, others } = takeOut(draft, input.from);
    const path = checkedPath(input.to);
    if (Object.hasOwn(others, path)) throw invalidField('path', `There is a file ${path} already.`);
    return saveDraft(
      context,
      draft,
      { ...others, [path]: hash },
      { action: 'design.rename-file', replaces: false },
    );
  },
});

export const deleteDesignFile = defineOperation({
  permission: 'design.edit',
  async run(context, { path, baseRevision }: { path: string; baseRevision: number }) {
    const draft = await lockDraft(context.db);
    const { others } = takeOut(draft, path);
    return saveDraft(context, draft, others, {
      action: 'design.delete-file',
      baseRevision,
      replaces: true,
    });
  },
});
