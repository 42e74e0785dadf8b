import { pageNameSchema } from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesUnique } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { encodeName } from '../../platform/nameEncoding';
import { validate } from '../../platform/validation';
import { requireAccess } from '../identity/access/checkAccess';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { loadPublications } from '../workflow/publishing';
import type { DraftedPage } from './page';

export function refuseTakenName(name: string): (error: unknown) => never {
  return (error) => {
    throw violatesUnique(error, 'pages_name')
      ? invalidField('name', `Another page has the name "${name}".`)
      : error;
  };
}

/** A name for a title that no page has. Its number is encoded too. */
export async function freeNameFor(context: Context, title: string): Promise<string> {
  const wanted = encodeName(context, title) || encodeName(context, 'page');
  const taken = await context.db
    .selectFrom('pages')
    .select('name')
    .where(sql<boolean>`starts_with(name, ${wanted.slice(0, 60)})`)
    .where('deletedAt', 'is', null)
    .execute();
  const names = new Set(taken.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; names.has(name) && number <= names.size + 1; number++)
    name = encodeName(context, `${wanted.slice(0, 70)} ${number}`);
  return name;
}

/** Renames a locked page, and updates it. */
export async function storeName(context: Context, page: DraftedPage, name: string): Promise<void> {
  const { db, changes } = context;
  validate({ name }, object({ name: pageNameSchema }));
  await requireNotCheckedOut(context, [{ subjectId: page.id, locale: page.sourceLocale }]);
  // The name is part of a live page's address.
  if ((await loadPublications(db, [page.id])).length > 0)
    await requireAccess(context, 'pages.publish', [page]);
  await db
    .updateTable('pages')
    .set({ name })
    .where('id', '=', page.id)
    .execute()
    .catch(refuseTakenName(name));
  // Only a page that has been published has had an address.
  await sql`
    insert into former_page_names (name, page_id) select ${page.name}, ${page.id}
    where exists (select from versions where subject_id = ${page.id} and minor = 0)
    on conflict (name, page_id) do update set left_at = excluded.left_at`.execute(db);
  const details = { from: page.name, name };
  await audit(context, { action: 'pages.rename', subjectId: page.id, details });
  await changes.announce(db, 'pages');
  page.name = name;
}
