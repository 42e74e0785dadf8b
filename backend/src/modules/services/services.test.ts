import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { adminPassword, useTestServer } from '../../testing/TestServer';

const server = useTestServer();
const received = [];
let url, editor;

const service = createServer(async (request, response) => {
  const { method, url, headers } = request;
  if (url === '/base/early') return response.writeHead(422).end('No.');
  if (url === '/base/stream') return response.write('first');
  received.push({ method, url, headers, body: await text(request).catch(() => undefined) });
  if (url === '/base/old') return response.writeHead(302, { Location: 'new?a=1' }).end();
  response.writeHead(201, {
    'Content-Type': 'text/html',
    'Set-Cookie': 'a=b',
    'Clear-Site-Data': '"*"',
  });
  response.end('<p>Made</p>');
});

const register = (input) =>
  server.graphql('mutation ($input: CreateServiceInput!) { createService(input: $input) { id } }', {
    input: { name: 'Ships', url, roles: ['editor'], ...input },
  });

function verify(audience) {
  const { portalUrl, context } = server.waystation;
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', portalUrl));
  const token = received.at(-1).headers.authorization.replace('Bearer ', '');
  return jwtVerify(token, keys, { audience, issuer: context.config.portalUrl });
}

beforeAll(async () => {
  await once(service.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${service.address().port}/base/`;
  editor = await server.as('editor');
  await register({ key: 'ships' });
});
afterAll(() => service.close().closeAllConnections());

test('a service learns who calls from a signed token, and no cookie crosses either way', async () => {
  const signedIn = await server.nobody.request('/api/v1/sign-in', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ username: 'admin', password: adminPassword }),
  });
  const [cookie] = signedIn.headers['set-cookie'][0].split(';');
  const headers = { Cookie: cookie, 'Content-Type': 'text/plain', 'X-Forwarded-User': 'ada' };
  const sent = { method: 'PATCH', headers, body: 'Öl' };
  const reply = await server.nobody.request('/api/v1/services/ships/a%2Fb/c?d=e%20f', sent);

  expect(reply).toMatchObject({ status: 201, body: '<p>Made</p>' });
  expect(reply.headers['content-security-policy']).toContain('sandbox');
  expect(reply.headers).not.toHaveProperty('set-cookie');
  expect(reply.headers).not.toHaveProperty('clear-site-data');
  expect(received.at(-1)).toMatchObject({
    method: 'PATCH',
    url: '/base/a%2Fb/c?d=e%20f',
    body: 'Öl',
  });
  expect(JSON.stringify(received.at(-1))).not.toMatch(/cookie|forwarded/i);

  const { payload } = await verify('ships');
  expect(payload).toMatchObject({ preferred_username: 'admin', roles: ['administrator'] });
  expect(payload.exp - payload.iat).toBe(60);
  await expect(verify('other')).rejects.toThrow('"aud"');

  const foreign = { ...sent, headers: { ...headers, 'Sec-Fetch-Site': 'cross-site' } };
  expect((await server.nobody.request('/api/v1/services/ships', foreign)).status).toBe(403);
});

test('the published key has no private part, and a replaced one verifies nothing', async () => {
  const { keys } = JSON.parse((await server.nobody.request('/.well-known/jwks.json')).body);
  expect(keys.map((key) => Object.keys(key).sort().join())).toEqual(['alg,crv,kid,kty,use,x,y']);
  await editor.request('/api/v1/services/ships');
  await server.graphql('mutation { replaceSigningKey }');
  await expect(verify('ships')).rejects.toThrow('no applicable key');
  await editor.request('/api/v1/services/ships');
  expect((await verify('ships')).payload.roles).toEqual(['editor']);
});

test('only its roles may call it, and a deleted one leaves no rights to the next', async () => {
  const { id } = await register({ key: 'boats' });
  const { key } = await server.graphql(
    'mutation { createRole(input: { title: "Crew", permissions: ["services.boats.call"] }) { key } }',
  );
  const callers = [editor, await server.as('reader'), await server.as(key), server.nobody];
  const statuses = () =>
    Promise.all(callers.map(async (one) => (await one.request('/api/v1/services/boats')).status));
  expect(await statuses()).toEqual([201, 403, 201, 401]);

  await server.graphql(
    `mutation { updateService(input: { id: "${id}", baseRevision: 1, roles: ["reader"] }) { id } }`,
  );
  expect(await statuses()).toEqual([403, 201, 201, 401]);
  await server.graphql(`mutation { deleteService(id: "${id}") }`);
  expect(await statuses()).toEqual([404, 404, 404, 401]);
  await register({ key: 'boats' });
  expect(await statuses()).toEqual([201, 403, 403, 401]);
});

test.each(['..', '%2e%2e/x', 'a/..%2F..%2Fx', '..%5Cx', '..;/x'])(
  'the path %s stays inside',
  async (path) => {
    const before = received.length;
    expect((await editor.request(`/api/v1/services/ships/${path}`)).status).toBeGreaterThanOrEqual(
      400,
    );
    expect(received).toHaveLength(before);
  },
);

test('a chunked body stays a body, whatever the method', async () => {
  const sent = {
    method: 'DELETE',
    headers: { 'Transfer-Encoding': 'chunked' },
    body: 'GET / HTTP/1.1',
  };
  await editor.request('/api/v1/services/ships/7', sent);
  expect(received.at(-1)).toMatchObject({ url: '/base/7', body: sent.body });
});

test('redirects, early answers and streams are passed on', async () => {
  const moved = await editor.request('/api/v1/services/ships/old');
  expect(moved.headers.location).toBe('/api/v1/services/ships/new?a=1');
  const early = await editor.request('/api/v1/services/ships/early', {
    method: 'POST',
    body: 'x'.repeat(9999),
  });
  expect(early).toMatchObject({ status: 422, body: 'No.' });

  const stream = await fetch(`${server.waystation.portalUrl}/api/v1/services/ships/stream`, {
    headers: { Authorization: `Bearer ${editor.token}` },
  });
  const reader = stream.body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('first');
  await reader.cancel();
});

test('a body that is too large, and a service that is down, are named', async () => {
  const headers = { 'Content-Length': String(101 * 1024 * 1024), Connection: 'close' };
  const large = await editor.request('/api/v1/services/ships', {
    method: 'POST',
    headers,
    body: 'x',
  });
  expect(large).toMatchObject({ status: 413, body: expect.stringContaining('100 MB') });

  const gone = createServer().listen(0, '127.0.0.1');
  await once(gone, 'listening');
  await register({ key: 'gone', name: 'Gone', url: `http://127.0.0.1:${gone.address().port}` });
  await once(gone.close(), 'close');
  const reply = await editor.request('/api/v1/services/gone');
  expect([reply.status, JSON.parse(reply.body).message]).toEqual([
    503,
    expect.stringContaining('"Gone" does not answer'),
  ]);
});

test.each([
  [{ key: 'ships' }, 'key'],
  [{ key: 'A b' }, 'key'],
  [{ key: 'a', url: 'ftp://example.test' }, 'url'],
  [{ key: 'a', url: 'https://me:secret@example.test' }, 'url'],
  [{ key: 'a', roles: ['janitor'] }, 'roles[0]'],
])('%j is refused at its field', async (input, field) => {
  expect(Object.keys(await register(input).catch(({ details }) => details.fields))).toEqual([
    field,
  ]);
});
