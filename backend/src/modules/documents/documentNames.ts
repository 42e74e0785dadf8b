import { maxSlugLength } from '@waystation/content';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { takeLock } from '../../platform/database/transactions';
import { firstFreeName } from '../../platform/firstFreeName';
import { invalidField, type WaystationError } from '../../platform/errors';
import { encodeName } from '../../platform/nameEncoding';

/** Leaves room for a number and the longest extension. */
const maxStemLength = maxSlugLength - 20;

/** `Annual report.PDF` is the stem `Annual report` with the extension `pdf`. */
export function splitName(name: string): { stem: string; extension: string } {
  const [, stem = name, extension = ''] = /^(.+)\.([a-z\d]{1,12})$/is.exec(name) ?? [];
  return { stem, extension: extension.toLowerCase() };
}

export function wrongExtension(wanted: string): WaystationError {
  return invalidField('name', `The name must end in ".${wanted}", as the content says.`);
}

export function encodeStem(context: Context, stem: string): string {
  return [...encodeName(context, stem)].slice(0, maxStemLength).join('') || 'document';
}

/** `stem.extension`, or else the first of `stem-2.extension`, … that no document has. */
export async function freeName(db: Database, stem: string, extension: string): Promise<string> {
  // Files that are uploaded together often have the same name.
  await takeLock(db, 'document names');
  const similar = await db
    .selectFrom('documents')
    .select('name')
    .where(sql<boolean>`starts_with(name, ${stem})`)
    .where('deletedAt', 'is', null)
    .execute();
  const taken = similar
    .map(({ name }) => splitName(name))
    .filter((name) => name.extension === extension)
    .map((name) => name.stem);
  return `${firstFreeName(stem, taken)}.${extension}`;
}
