import { sql, type Selectable } from 'kysely';
import { reportActivity } from '../../platform/activity';
import { audit } from '../../platform/audit';
import { storeFiles } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { BuiltPilet } from './packages/readPilet';

export type Pilet = Selectable<Tables['pilets']>;
export type PiletVersion = Omit<Selectable<Tables['piletVersions']>, 'files'>;
export type Rollout = Selectable<Tables['piletRollouts']>;

export const builtInScope = '@waystation/';

/** Changes to one pilet take turns. */
export async function lockPilet(db: Database, name: string): Promise<Pilet> {
  const pilet = await db
    .selectFrom('pilets')
    .selectAll()
    .where('name', '=', name)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (pilet) return pilet;
  throw new WaystationError('NOT_FOUND', `There is no pilet ${quoted(name)}.`);
}

export async function ensurePilet(
  db: Database,
  values: { name: string; isBuiltIn?: boolean; roles?: string[] },
): Promise<Pilet> {
  await db
    .insertInto('pilets')
    .values(values)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return lockPilet(db, values.name);
}

/** The newest first. */
export function loadVersions(db: Database, ...piletIds: string[]): Promise<PiletVersion[]> {
  return db
    .selectFrom('piletVersions')
    .select(['id', 'piletId', 'version', 'description', 'fingerprint', 'entry', 'manifest', 'size'])
    .select(['publishedBy', 'publisherId', 'publishedAt', 'releasedAt', 'withdrawnAt'])
    .where(isAnyOf('piletId', piletIds))
    .orderBy('publishedAt', 'desc')
    .execute();
}

export function findRollout(db: Database, piletId: string): Promise<Rollout | undefined> {
  return db
    .selectFrom('piletRollouts')
    .selectAll()
    .where('piletId', '=', piletId)
    .executeTakeFirst();
}

export async function storeVersion(
  { db, actor }: Context,
  piletId: string,
  { version, description, fingerprint, entry, manifest, files }: BuiltPilet,
): Promise<PiletVersion> {
  return db
    .insertInto('piletVersions')
    .values({
      piletId,
      version,
      description,
      fingerprint,
      entry: jsonb(entry),
      manifest: jsonb(manifest),
      files: jsonb(await storeFiles(db, files)),
      size: [...files.values()].reduce((sum, { length }) => sum + length, 0),
      publishedBy: actor.name,
      publisherId: actor.id,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function makeLive(db: Database, { id, piletId }: PiletVersion): Promise<void> {
  await db.updateTable('pilets').set({ liveVersionId: id }).where('id', '=', piletId).execute();
  await db
    .updateTable('piletVersions')
    .set({ releasedAt: sql`clock_timestamp()`, withdrawnAt: null })
    .where('id', '=', id)
    .execute();
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** Runs in the transaction of each step in a pilet's life: publishing, releasing, rolling back and so on. */
    onPiletChanged?: (context: Context, pilet: { name: string }) => Promise<void> | void;
  }
}

/** Audits a step, and has every open portal read its feed again. */
export async function recordStep(
  context: Context,
  verb: string,
  { id, name }: Pilet,
  details: Record<string, unknown> = {},
): Promise<void> {
  await audit(context, { action: `pilets.${verb}`, subjectId: id, details: { name, ...details } });
  for (const plugin of context.plugins) await plugin.onPiletChanged?.(context, { name });
  await reportActivity(context, { topic: 'feed' });
}
