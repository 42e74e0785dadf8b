import { isTextFile } from '@waystation/content';
import type { LabelledText, WorkflowType } from '../workflow/workflowType';
import { loadContents, loadDraft, lockDraft } from './draftDesign';
import { publishableDesign, type DesignContent } from './publishDesign';
import { saveDraft } from './writeDraft';

function textOf(path: string, hash: string, bytes: Buffer): LabelledText {
  const text = isTextFile(path)
    ? bytes.toString() || '(empty)'
    : `${bytes.length.toLocaleString('en')} bytes, checksum ${hash.slice(0, 8)}`;
  return { key: path, label: path, text, isCode: true };
}

export const designWorkflow: WorkflowType<DesignContent> = {
  ...publishableDesign,
  noun: 'design',
  readPermission: 'design.edit',
  editPermission: 'design.edit',
  // Pages are checked against the live design, so they cannot be judged along with a new one.
  staysOutOfReleases: true,
  async find({ db }, keys, { lock = false } = {}) {
    const { id } = await (lock ? lockDraft : loadDraft)(db);
    if (!keys.some(({ subjectId }) => subjectId.toLowerCase() === id)) return [];
    const link = { station: 'design-details' };
    return [{ type: publishableDesign.type, subjectId: id, locale: '', title: 'Design', link }];
  },
  async compose({ db }, subjects) {
    const { files } = await loadDraft(db);
    return subjects.map(({ subjectId }) => ({ subjectId, locale: '', content: { files } }));
  },
  readDraft: async ({ db }) => ({ files: (await loadDraft(db)).files }),
  async restore(context, { content }) {
    const draft = await lockDraft(context.db);
    await saveDraft(context, draft, content.files, { action: 'design.restore', replaces: true });
  },
  async fieldsOf({ db }, _subject, contents) {
    const all: LabelledText[][] = [];
    for (const { files } of contents) {
      const loaded = [...(await loadContents(db, files))];
      all.push(loaded.map(([path, bytes]) => textOf(path, files[path] ?? '', bytes)));
    }
    return all;
  },
};
