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

test('behind the portal, it knows who calls and takes nobody else', async () => {
  const { portalUrl } = server.waystation.context.config;
  const transport = { send: async () => undefined, close: async () => undefined };
  const database = await createTestDatabase();
  const service = await startMovies({ database, transport, port: 0, portalUrl, onError: vi.fn() });
  onTestFinished(() => service.stop());
  await server.graphql(`mutation {
    createService(input: { key: "movies", name: "Movies", url: "${service.url}", roles: ["editor", "reader"] }) { id } }`);
  const [editor, reader] = [await server.as('editor'), await server.as('reader')];
  async function call(client, method, path, sent?) {
    const headers = { 'Content-Type': 'application/json' };
    const reply = await client.request(`/api/v1/services/movies${path}`, {
      method,
      headers,
      body: JSON.stringify(sent),
    });
    return { status: reply.status, ...JSON.parse(reply.body) };
  }

  const { id, revision } = await call(editor, 'POST', '/movies', { title: 'Ferry' });
  const edit = (client, year) => call(client, 'PATCH', `/movies/${id}`, { year, revision });
  expect((await edit(reader, 1999)).status).toBe(403);
  expect((await edit(editor, 2001)).status).toBe(200);
  expect((await edit(editor, 2002)).status).toBe(409);
  expect(await call(reader, 'GET', `/movies/${id}`)).toMatchObject({ title: 'Ferry', year: 2001 });
  expect((await fetch(`${service.url}/movies`)).status).toBe(401);
});
