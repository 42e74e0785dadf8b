import { randomUUID } from 'node:crypto';
import { connect } from 'amqplib';
import fc from 'fast-check';
import { sql } from 'kysely';
import pg from 'pg';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { overRabbit } from '../../../examples/movies/overRabbit';
import { startMovies } from '../../../examples/movies/startMovies';
import { hasBroker, TestBroker } from '../../testing/TestBroker';
import { createTestDatabase } from '../../testing/testDatabase';
import { TestServer } from '../../testing/TestServer';
import { routingKeys } from './commands';
import { queue } from './connectBroker';

const eventually = (read) => expect.poll(read, { timeout: 40_000 });

if (!hasBroker) console.warn('The tests against RabbitMQ are skipped: rabbitmq-server is missing.');

describe.skipIf(!hasBroker)('with RabbitMQ', { timeout: 120_000 }, () => {
  let broker;
  let server;
  const state = async () => (await server.graphql('{ brokerStatus { state } }')).state;
  const count = async (table) => (await server.sql(`select count(*) from ${table}`))[0].count;

  async function openChannel() {
    const connection = await connect(broker.url);
    connection.on('error', () => undefined);
    onTestFinished(() => connection.close().catch(() => undefined));
    return connection.createConfirmChannel();
  }

  /** Answers wait in a queue of this name, also while the broker restarts. */
  async function collectAnswers(name) {
    const channel = await openChannel();
    await channel.assertQueue(name);
    for (const key of Object.values(routingKeys))
      for (const end of ['finished', 'failed'])
        await channel.bindQueue(name, 'waystation', `${key}_${end}`);
    return channel;
  }

  async function readAnswers(name) {
    const answers = [];
    await (await openChannel()).consume(name, (answer) => answers.push(answer), { noAck: true });
    return answers;
  }

  beforeAll(async () => {
    broker = await TestBroker.create();
    // The tests break connections on purpose.
    server = new TestServer({ amqpUrl: broker.url, log: pino({ level: 'silent' }) });
    await server.start();
  });
  afterAll(async () => {
    await server.stop();
    await broker.remove();
  });

  test('the server starts without the broker, says so, and connects when it is there', async () => {
    await eventually(() => server.graphql('{ brokerStatus { state problem } }')).toEqual({
      state: 'DISCONNECTED',
      problem: expect.stringContaining('ECONNREFUSED'),
    });
    await broker.start();
    await eventually(state).toBe('CONNECTED');
  });

  test('a message is answered with its correlation id, also after the queue was deleted', async () => {
    const channel = await collectAnswers('first');
    const answers = await readAnswers('first');
    await channel.deleteQueue(queue);
    const options = { messageId: 'one', correlationId: 'Grüße' };
    await eventually(() => {
      channel.publish('waystation', routingKeys.delete, Buffer.from('{"service_id":"a"}'), options);
      return answers.length;
    }).toBe(1);

    const [{ fields, properties, content }] = answers;
    expect([fields.routingKey, properties.correlationId, JSON.parse(content)]).toEqual([
      'localization.localization_source_entity.delete_failed',
      'Grüße',
      {
        ...{ service_id: 'a', entity_type: null, code: 'INVALID_INPUT' },
        message: 'entity_type is missing. entity_id is missing.',
      },
    ]);
    expect(
      await server.graphql('mutation { discardParkedMessages(selection: { filter: {} }) }'),
    ).toBe(1);
  });

  test('through repeats, disorder and crashes, the service ends equal to the source', async () => {
    const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed: 6, numRuns: 20_000 });
    const [rollForEdits, rollForChaos] = [dice.slice(0, 10_000), dice.slice(10_000)].map(
      (rolls) => (sides) => rolls.pop() % sides,
    );

    // Entries leave in any order, the definitions among the last. Some leave twice, or under a new id.
    const rabbit = overRabbit(broker.url);
    const sentIds = new Set();
    let held = [];
    let isFlushing = false;
    async function send(entries) {
      const copies = entries.flatMap((entry) =>
        [[entry], [entry], [entry, entry], [entry, { ...entry, id: randomUUID() }]].at(
          rollForChaos(4),
        ),
      );
      const all = [...held];
      for (const copy of copies) all.splice(rollForChaos(all.length + 1), 0, copy);
      const now = all.filter(({ command }) =>
        command === 'declare' ? sentIds.size > 60 || isFlushing : rollForChaos(3) > 0 || isFlushing,
      );
      await rabbit.send(now);
      for (const { id } of now) sentIds.add(id);
      held = all.filter((entry) => !now.includes(entry));
    }

    await collectAnswers('second');
    const database = await createTestDatabase();
    const transport = { send, close: rabbit.close };
    const service = await startMovies({ database, transport, port: 0, onError: () => undefined });
    onTestFinished(() => service.stop());

    const ids = Array.from({ length: 16 }, () => randomUUID());
    let edits = 0;
    async function edit(times) {
      for (const last = edits + times; edits < last; edits++) {
        const index = rollForEdits(ids.length);
        const { status } = await fetch(
          `${service.url}/${index < 4 ? 'genres' : 'movies'}/${ids[index]}`,
          {
            method: rollForEdits(5) === 0 ? 'DELETE' : 'PUT',
            headers: { 'Content-Type': 'application/json' },
            body: JSON.stringify({ title: `Title ${edits}`, synopsis: `物語\n${edits}` }),
          },
        );
        expect([200, 204, 404]).toContain(status);
      }
    }
    /** Holds the consumer in the middle of a transaction while `crash` strikes. */
    async function midMessage(crash) {
      await server.waystation.context.db.transaction().execute(async (db) => {
        await sql`lock table message_outbox in share mode`.execute(db);
        await edit(40);
        await eventually(() => server.sql(`select pid ${waitingConsumer}`)).toHaveLength(1);
        await crash();
      });
    }
    const waitingConsumer = `from pg_stat_activity where datname = current_database()
      and wait_event_type = 'Lock' and query like 'insert into "message_outbox"%'`;

    await edit(40);
    await eventually(() => count('parked_messages')).toBeGreaterThan(0);
    await midMessage(() => server.sql(`select pg_terminate_backend(pid) ${waitingConsumer}`));
    await midMessage(() => broker.kill());
    await edit(20);
    await broker.start();
    await eventually(state).toBe('CONNECTED');
    await edit(40);
    await server.stop();
    await edit(40);
    await server.start();
    await edit(20);

    const source = new pg.Client(database);
    await source.connect();
    onTestFinished(() => source.end());
    await eventually(async () => (await source.query('table outbox')).rows).toEqual([]);
    isFlushing = true;
    await send([]);

    const answers = await readAnswers('second');
    const finishedIds = () =>
      answers
        .filter(({ fields }) => fields.routingKey.endsWith('_finished'))
        .map(({ properties }) => properties.correlationId);
    await eventually(() => [...sentIds].filter((id) => !finishedIds().includes(id))).toEqual([]);
    const { rows } = await source.query(`
      select id::text, jsonb_build_object('title', title, 'synopsis', synopsis) as texts from movies
      union all select id::text, jsonb_build_object('title', title) from genres order by id`);
    expect(rows.length).toBeGreaterThan(8);
    expect(rows.length).toBeLessThan(ids.length);
    expect(
      await server.sql(
        'select entity_id as id, texts from source_entities where not is_deleted order by 1',
      ),
    ).toEqual(rows);
    expect(await count('parked_messages')).toBe(0);
    await eventually(() => count('message_outbox')).toBe(0);

    // An answer may come twice under one id. Two ids would mean that a repeat was carried out.
    const pairs = answers
      .filter(({ fields }) => fields.routingKey.endsWith('_finished'))
      .map(({ properties }) => `${properties.correlationId} ${properties.messageId}`);
    expect(new Set(pairs).size).toBe(new Set(finishedIds()).size);
  });
});
