import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createTestDatabase } from '../../testing/testDatabase';
import { createDatabase } from '../database/connect';
import { Metrics } from './Metrics';

test('the probe of an idle database is not counted as a query that waits', async () => {
  const pool = new pg.Pool(await createTestDatabase());
  const db = createDatabase(pool);
  onTestFinished(() => db.destroy());
  const metrics = new Metrics();
  metrics.watchDatabase(db, pool);

  await metrics.registry.metrics();
  const text = await metrics.registry.metrics();
  expect(text).toContain('waystation_database_up 1');
  expect(text).toContain('waystation_database_waiting 0');
});
