import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { reportActivity } from '../activity';
import { inTransaction } from './transactions';

const server = useTestServer();

function hear() {
  const { changes } = server.waystation.context;
  const heard = [];
  const note = (name) => name.startsWith('test') && heard.push(name);
  onTestFinished(changes.watchWaking(note));
  onTestFinished(changes.watchActivity({ hear: ({ topic }) => note(topic), stop() {} }));
  return heard;
}

test('a transaction is heard of once it has ended, and not before', async () => {
  const { context } = server.waystation;
  const heard = hear();
  await inTransaction(context, async (inside) => {
    await sql`select wake_job('test.inside'), wake_job('test.inside')`.execute(inside.db);
    await reportActivity(inside, { topic: 'test' });
    await sql`select wake_job('test.beside')`.execute(context.db);
    await expect.poll(() => heard).toEqual(['test.beside']);
  });
  await expect.poll(() => heard.toSorted()).toEqual(['test', 'test.beside', 'test.inside']);
});

test("another program's connection wakes a job too", async () => {
  const heard = hear();
  await inTransaction(server.waystation.context, async ({ db }) => {
    await sql`set local waystation.relays_waking = ''`.execute(db);
    await sql`select wake_job('test.foreign')`.execute(db);
  });
  await expect.poll(() => heard).toEqual(['test.foreign']);
});
