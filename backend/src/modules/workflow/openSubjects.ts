import { localeName } from '@waystation/translation';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { filterAccessible } from '../identity/access/checkAccess';
import type { Snapshot, Subject } from './subject';
import {
  workflowTypeOf,
  type FoundSubject,
  type SubjectKey,
  type WorkflowType,
} from './workflowType';

export interface TypedKey extends SubjectKey {
  type: string;
}

/** Subjects of any types, without those that are gone or that the caller may not see. */
export async function findSubjects(
  context: Context,
  keys: readonly TypedKey[],
  options?: { lock?: boolean },
): Promise<FoundSubject[]> {
  const visible: FoundSubject[] = [];
  for (const [name, own] of groupBy(keys, ({ type }) => type)) {
    const type = workflowTypeOf(context, name);
    const found = await type.find(context, own, options);
    const items = found.map((subject) => ({ id: subject.subjectId, subject }));
    const allowed = await filterAccessible(context, type.readPermission, items);
    visible.push(...allowed.map(({ subject }) => subject));
  }
  return visible;
}

export async function requireSubject(
  context: Context,
  key: TypedKey,
  options?: { lock?: boolean },
): Promise<FoundSubject> {
  const [subject] = await findSubjects(context, [key], options);
  if (subject) return subject;
  const { noun } = workflowTypeOf(context, key.type);
  throw new WaystationError('NOT_FOUND', `This ${noun} does not exist. It may have been deleted.`);
}

/** A subject inside a sentence. */
export function nameOf({ title, locale }: FoundSubject): string {
  return locale ? `“${title}” in ${localeName(locale)}` : `“${title}”`;
}

/** What publishing would put live now. Throws for a subject that is not ready. */
export async function composeReady<Content>(
  context: Context,
  type: WorkflowType<Content>,
  subjects: readonly Subject[],
  { allowUnapproved = false }: { allowUnapproved?: boolean | null } = {},
): Promise<Snapshot<Content>[]> {
  const compositions = await type.compose(context, subjects);
  return compositions.map(({ subjectId, locale, content, obstacle }) => {
    if (content === undefined || (obstacle && !allowUnapproved)) throw obstacle;
    return { subjectId, locale, content };
  });
}
