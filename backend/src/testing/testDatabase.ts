import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';

const newName = (): string => `waystation_test_${randomBytes(6).toString('hex')}`;

/** Runs SQL as the superuser, from outside every test's database. */
export async function administer(statements: string): Promise<void> {
  const client = new pg.Client(inject('postgres'));
  await client.connect();
  await client.query(statements).finally(() => client.end());
}

/** A user with no rights. */
export async function createTestRole(): Promise<{ user: string; password: string }> {
  const [user, password] = [newName(), randomBytes(12).toString('hex')];
  await administer(`create role ${user} login password '${password}'`);
  return { user, password };
}

/** A new database in the test run's PostgreSQL, which is empty unless it copies another. */
export async function createTestDatabase(
  owner?: { user: string },
  template = 'template1',
): Promise<pg.ClientConfig> {
  const database = newName();
  await administer(
    `create database ${database} template ${template} ${owner ? `owner ${owner.user}` : ''}`,
  );
  return { ...inject('postgres'), ...owner, database };
}
