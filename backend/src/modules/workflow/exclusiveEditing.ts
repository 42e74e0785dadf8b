import { localeName } from '@waystation/translation';
import type { Selectable } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { idsOf, isOfSubjects, type Subject } from './subject';
import type { SubjectKey } from './workflowType';

export type CheckOut = Selectable<Tables['checkOuts']> & { holderName: string };

/** A key without a locale stands for all of its subject's. */
export async function loadCheckOuts(
  db: Database,
  keys: readonly SubjectKey[],
): Promise<CheckOut[]> {
  const all = await db
    .selectFrom('checkOuts')
    .innerJoin('users', 'users.id', 'holderId')
    .selectAll('checkOuts')
    .select('displayName as holderName')
    .where(isAnyOf('subjectId', idsOf(keys)))
    .execute();
  return all.filter((one) =>
    keys.some(
      ({ subjectId, locale }) =>
        subjectId === one.subjectId && (locale ?? one.locale) === one.locale,
    ),
  );
}

/** Refuses a change to locked subjects when someone else has one of them checked out. */
export async function requireNotCheckedOut(
  { db, actor }: Context,
  keys: readonly SubjectKey[],
): Promise<void> {
  const held = (await loadCheckOuts(db, keys)).find(({ holderId }) => holderId !== actor.id);
  if (!held) return;
  const what = `this ${held.subjectType}${held.locale && ` in ${localeName(held.locale)}`}`;
  const message = `${held.holderName} has checked out ${what}. Nobody else can change it until it is checked in.`;
  throw new WaystationError('CHECKED_OUT', message, { entityId: held.subjectId });
}

export async function endCheckOuts(db: Database, subjects: readonly Subject[]): Promise<void> {
  await db.deleteFrom('checkOuts').where(isOfSubjects('checkOuts', subjects)).execute();
}
