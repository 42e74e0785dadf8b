import { sql } from 'kysely';
import { WaystationError } from '../errors';
import type { Database } from './connect';

const oldestMajorVersion = 15;

interface Server {
  version: number;
  encoding: string;
  hasTrigrams: boolean;
  isSetUp: boolean;
  mayCreate: boolean;
  /** These two are quoted as SQL needs them. */
  role: string;
  database: string;
}

function unusable(reason: string): WaystationError {
  return new WaystationError('UNAVAILABLE', `The database cannot be used: ${reason}`);
}

function whyUnreachable({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ERR_INVALID_URL')
    return 'DATABASE_URL is no URL. In a password, write # as %23, / as %2F and ? as %3F.';
  if (message.includes('client password must be'))
    return 'it asks for a password, and DATABASE_URL has none.';
  return `${message || code}. Check DATABASE_URL.`;
}

async function readServer(db: Database): Promise<Server> {
  return db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::integer / 10000`.as('version'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
      sql<boolean>`exists (select from pg_available_extensions where name = 'pg_trgm')`.as(
        'hasTrigrams',
      ),
      sql<boolean>`to_regclass('installation') is not null`.as('isSetUp'),
      sql<boolean>`has_database_privilege(current_database(), 'create')
        and has_schema_privilege(current_schema(), 'create') is true`.as('mayCreate'),
      sql<string>`quote_ident(current_user)`.as('role'),
      sql<string>`quote_ident(current_database())`.as('database'),
    ])
    .executeTakeFirstOrThrow()
    .catch((error: NodeJS.ErrnoException) => {
      throw unusable(whyUnreachable(error));
    });
}

/** Explains a wrong `DATABASE_URL` in one line, before anything is written. */
export async function checkServer(db: Database): Promise<void> {
  const { version, encoding, hasTrigrams, isSetUp, mayCreate, role, database } =
    await readServer(db);
  if (version < oldestMajorVersion) {
    throw unusable(`it is PostgreSQL ${version}, and ${oldestMajorVersion} or newer is needed.`);
  }
  if (encoding !== 'UTF8') throw unusable(`its encoding is ${encoding}, and UTF8 is needed.`);
  if (isSetUp) return;
  if (!hasTrigrams) throw unusable("it lacks pg_trgm. Install PostgreSQL's contrib package.");
  if (!mayCreate) {
    throw unusable(
      `it has no tables yet, and ${role} may not create them. Connect as its owner, or run "alter database ${database} owner to ${role}".`,
    );
  }
}
