import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type pg from 'pg';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../platform/dataFolder/startEmbeddedPostgres';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: Pick<pg.ClientConfig, 'host' | 'port' | 'user' | 'database'> & { password?: string };
  }
}

/** One real PostgreSQL for a whole test run. Each test file makes a database of its own in it. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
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
