import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../platform/dataFolder/startEmbeddedPostgres';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: Pick<pg.ClientConfig, 'host' | 'port' | 'user' | 'database'> & { password?: string };
  }
}

/** Gives how to drop the databases and roles that the tests have made in it. */
async function useExternal(project: TestProject, url: string): Promise<() => Promise<void>> {
  const client = new pg.Client(url);
  await client.connect();
  const { host, port, user, database, password } = client;
  project.provide('postgres', { host, port, user, database, password });
  const made = `select format('drop database %I with (force)', datname) as drop from pg_database where datname ~ $1
    union all select format('drop role %I', rolname) from pg_roles where rolname ~ $1`;
  return async () => {
    for (const { drop } of (await client.query(made, ['^waystation_test_[0-9a-f]{12}$'])).rows)
      await client.query(drop);
    await client.end();
  };
}

/**
 * One real PostgreSQL for a whole test run: the embedded one, or a superuser's
 * `WAYSTATION_TEST_DATABASE_URL`. Each test file makes a database of its own in it.
 */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const external = process.env.WAYSTATION_TEST_DATABASE_URL;
  if (external) return useExternal(project, external);
  const folder = await mkdtemp(path.join(tmpdir(), 'waystation-tests-'));
  const { connection, stop } = await startEmbeddedPostgres(folder);
  const { host, port, user, database, password } = connection;
  project.provide('postgres', {
    host,
    port,
    user,
    database,
    password: password as string | undefined,
  });
  return async () => {
    await stop();
    await rm(folder, { recursive: true, force: true });
  };
}
