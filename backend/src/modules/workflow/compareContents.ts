import { diffArrays } from 'diff';
import type { Context } from '../../platform/context';
import { closedTitle, nameItems } from '../identity/items';
import { findSubjects } from './openSubjects';
import type { TypedSubject } from './subject';
import { workflowTypeOf, workflowTypesOf, type LabelledText } from './workflowType';

export const changeKinds = ['ADDED', 'REMOVED', 'CHANGED', 'FORMATTED', 'MOVED'] as const;

/** A field that differs between two versions. */
export interface FieldChange extends Pick<LabelledText, 'key' | 'label' | 'locale' | 'isCode'> {
  kind: (typeof changeKinds)[number];
  before: string;
  after: string;
}

function changeOf(before: LabelledText, after: LabelledText, isMoved: boolean): FieldChange | [] {
  const texts = { ...after, before: before.text, after: after.text };
  if (before.text !== after.text) return { ...texts, kind: 'CHANGED' };
  if (before.markup !== after.markup) {
    const markups = { before: before.markup ?? '', after: after.markup ?? '' };
    return { ...texts, ...markups, kind: 'FORMATTED', isCode: true };
  }
  return isMoved || before.label !== after.label ? { ...texts, kind: 'MOVED' } : [];
}

/** In reading order, with what was removed where it stood. */
export function compareFields(
  older: readonly LabelledText[],
  newer: readonly LabelledText[],
): FieldChange[] {
  const keyed = (fields: readonly LabelledText[]): Map<string, LabelledText> =>
    new Map(fields.filter(({ text }) => text !== '').map((field) => [field.key, field]));
  const [olds, news] = [keyed(older), keyed(newer)];
  return diffArrays([...olds.keys()], [...news.keys()]).flatMap(({ value, added, removed }) =>
    value.flatMap((key): FieldChange | [] => {
      const [before, after] = [olds.get(key), news.get(key)];
      if (before && after) return removed ? [] : changeOf(before, after, added);
      if (after) return { ...after, kind: 'ADDED', before: '', after: after.text };
      return before ? { ...before, kind: 'REMOVED', before: before.text, after: '' } : [];
    }),
  );
}

const reference = /(?:\w+:)?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/g;

/** Content points at things by their ids, which tell a reader nothing. */
async function withTitles(context: Context, changes: FieldChange[]): Promise<FieldChange[]> {
  const texts = changes.flatMap(({ before, after, isCode }) => (isCode ? [] : [before, after]));
  const ids = new Set([...texts.join(' ').matchAll(reference)].map(([, id = '']) => id));
  const keys = workflowTypesOf(context).flatMap(({ type }) =>
    [...ids].map((subjectId) => ({ type, subjectId })),
  );
  const found = await findSubjects(context, keys);
  const titles = new Map(found.map(({ subjectId, title }) => [subjectId, `“${title}”`]));
  const missing = [...ids].filter((id) => !titles.has(id));
  for (const { id, kind, isDeleted } of (await nameItems(context, missing)).values())
    if (kind) titles.set(id, isDeleted ? `A deleted ${kind}` : closedTitle);
  const titled = (text: string): string =>
    text.replace(reference, (whole, id: string) => titles.get(id) ?? whole);
  return changes.map((change) => {
    const [before, after] = [titled(change.before), titled(change.after)];
    // Two things may have one title, and the ids are then all that shows the change.
    const hidesChange = before === after && change.before !== change.after;
    return change.isCode || hidesChange ? change : { ...change, before, after };
  });
}

/** Without `before`, every field is new. */
export async function compareContents(
  context: Context,
  subject: TypedSubject,
  before: unknown,
  after: unknown,
): Promise<FieldChange[]> {
  const contents = before === undefined ? [after] : [after, before];
  const type = workflowTypeOf(context, subject.type);
  const [newer = [], older = []] = await type.fieldsOf(context, subject, contents);
  return withTitles(context, compareFields(older, newer));
}
