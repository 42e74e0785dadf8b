import { expect, onTestFinished, test, vi } from 'vitest';
import { createTestDatabase } from '../../src/testing/testDatabase';
import { useTestServer } from '../../src/testing/TestServer';
import { readFields, translateAll } from '../../src/testing/translate';
import { overGraphql } from './overGraphql';
import { startMovies } from './startMovies';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test('over GraphQL, changes wait in the outbox while they are refused, and then arrive', async () => {
  const database = await createTestDatabase();
  const onError = vi.fn();
  async function start(serviceId) {
    const { secret } = await server.graphql(
      `mutation { createServiceToken(name: "Movies", serviceId: "${serviceId}") { secret } }`,
    );
    const transport = overGraphql(server.waystation.portalUrl, secret);
    return startMovies({ database, transport, port: 0, onError });
  }
  let service = await start('another');
  onTestFinished(() => service.stop());
  async function call(method, path, body) {
    const headers = { 'Content-Type': 'application/json' };
    const reply = await fetch(service.url + path, { method, headers, body: JSON.stringify(body) });
    return { status: reply.status, ...(reply.status !== 204 && (await reply.json())) };
  }

  const genre = await call('POST', '/genres', { title: 'Drama' });
  const movie = await call('POST', '/movies', { title: 'Ferry', genre_id: genre.id });
  expect(await call('POST', '/movies', { year: 2001 })).toEqual({
    status: 400,
    message: 'title is a required field',
  });
  expect((await call('DELETE', `/genres/${genre.id}`)).status).toBe(409);
  expect((await call('GET', '/movies/7')).status).toBe(404);
  await eventually(() => onError.mock.lastCall?.[0].message).toContain('service id "another"');

  await service.stop();
  service = await start('movies');
  const key = { serviceId: 'movies', entityType: 'movie', entityId: movie.id };
  const title = async () => (await readFields(server, key, 'de'))?.[0];
  await eventually(title).toMatchObject({ sourceValue: 'Ferry' });
  await translateAll(server, key, 'de');
  await call('PUT', `/movies/${movie.id}`, { title: 'Night Ferry' });
  await eventually(title).toMatchObject({ fieldValue: 'de: Ferry', outdated: true });
  await call('DELETE', `/movies/${movie.id}`);
  await eventually(title).toBeUndefined();
});
