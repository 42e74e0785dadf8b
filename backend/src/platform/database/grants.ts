import { sql } from 'kysely';
import pg from 'pg';
import { contentHash } from '../contentHash';
import { WaystationError } from '../errors';
import type { Database } from './connect';
import { inTransaction } from './transactions';

/** What a database role may do with one table. All three are SQL. */
export interface Grant {
  table: string;
  /** As in a `grant` statement. The default is `select`. */
  privileges?: string;
  /** A condition that limits it to some rows. */
  rows?: string;
}

/** Whether this connection's role is someone other than the owner of Waystation's tables. */
export async function isGuest(db: Database): Promise<boolean> {
  const { rows } = await sql`
    select from pg_class where oid = to_regclass('installation') and not pg_has_role(relowner, 'usage')`.execute(
    db,
  );
  return rows.length > 0;
}

async function checkRole(db: Database, role: string): Promise<void> {
  const { rows } = await sql<{ isUnlimited: boolean }>`
    select rolbypassrls or pg_has_role(oid, current_user, 'member') or pg_has_role(oid, 'pg_read_all_data', 'member') as is_unlimited
    from pg_roles where rolname = ${role}`.execute(db);
  if (rows[0]?.isUnlimited === false) return;
  const fault = rows[0] ? 'can read everything, so it cannot be limited' : 'does not exist';
  throw new WaystationError(
    'INVALID_INPUT',
    `The database role "${role}" ${fault}. Make one with "create role … login".`,
  );
}

function statementsFor({ table, privileges = 'select', rows }: Grant, role: string): string[] {
  const granting = `grant ${privileges} on ${table} to ${role}`;
  if (!rows) return [granting];
  return [
    granting,
    `alter table ${table} enable row level security`,
    // A limit on one role must not close the table to others.
    `drop policy if exists waystation_open on ${table}`,
    `create policy waystation_open on ${table} using (true)`,
    `drop policy if exists ${role} on ${table}`,
    `create policy ${role} on ${table} as restrictive to ${role} using (${rows})`,
  ];
}

/** Leaves a role with these rights on the tables, and no others. */
export async function replaceGrants(
  db: Database,
  role: string,
  grants: readonly Grant[],
): Promise<void> {
  await checkRole(db, role);
  // Changing a policy locks its table, which an ordinary start must not do to running servers.
  const { rows } = await sql<{ roleId: number; granted: string | null }>`
    select oid as role_id, obj_description('installation'::regclass, 'pg_class') as granted
    from pg_roles where rolname = ${role}`.execute(db);
  const fingerprint = `Grants ${contentHash(JSON.stringify([rows[0]?.roleId, grants]))}`;
  if (rows[0]?.granted === fingerprint) return;

  const name = pg.escapeIdentifier(role);
  const statements = [
    `revoke all on all tables in schema public from ${name}`,
    ...grants.flatMap((grant) => statementsFor(grant, name)),
    `comment on table installation is '${fingerprint}'`,
  ];
  await inTransaction({ db }, ({ db }) => sql.raw(statements.join(';')).execute(db));
}
