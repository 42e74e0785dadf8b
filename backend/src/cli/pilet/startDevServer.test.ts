import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sendRequest } from '../../testing/sendRequest';
import { rootScript, TestPilet } from '../../testing/TestPilet';
import { adminPassword, adminToken, useTestServer } from '../../testing/TestServer';
import { writeInto } from './kit';
import { startDevServer } from './startDevServer';

const server = useTestServer();
let folder, dev;

const get = (url, headers = {}) =>
  sendRequest(dev.url, url, { headers: { Authorization: `Bearer ${adminToken}`, ...headers } });
const feed = async (query = '') => JSON.parse((await get(`/api/v1/pilet${query}`)).body).items;

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'waystation-dev-'));
  await writeInto(folder, 'package.json', '\uFEFF{ "name": "notes", "version": "2.0.0" }');
  await writeInto(folder, 'built/index.js', rootScript());
  dev = await startDevServer({
    folder,
    output: path.join(folder, 'built'),
    portal: server.waystation.portalUrl,
    port: 0,
  });
});
afterAll(async () => {
  dev.stop();
  await rm(folder, { recursive: true });
});

test('the local build takes the place of the published one, with its config, beside the others', async () => {
  const published = new TestPilet(server, 'notes');
  await published.publish('1.0.0');
  await published.update({ config: { size: 3 } });
  await new TestPilet(server, 'other').publish('1.0.0');

  const items = (await feed()).filter(({ name }) => !name.startsWith('@waystation/'));
  expect(items).toMatchObject([
    { name: 'other', version: '1.0.0' },
    { name: 'notes', version: '2.0.0-local', config: { size: 3 } },
  ]);
  for (const { link } of items) {
    expect(new URL(link).port).toBe(new URL(dev.url).port);
    expect(await (await fetch(link)).text()).toBe(rootScript());
  }
  expect((await feed('?safe-mode')).map(({ name }) => name)).not.toContain('notes');
});

test('it serves nothing outside the build, and no other host name', async () => {
  expect((await get('/_/local-pilet/..%2Fpackage.json')).status).toBe(404);
  expect((await get('/api/v1/pilet', { Host: 'example.test' })).status).toBe(421);
});

test('its own pages can sign in, and no others', async () => {
  const signInFrom = async (Origin) => {
    const body = JSON.stringify({ username: 'admin', password: adminPassword });
    const headers = { Origin, 'Content-Type': 'application/json' };
    return (await fetch(`${dev.url}/api/v1/sign-in`, { method: 'POST', headers, body })).status;
  };
  expect([await signInFrom(dev.url), await signInFrom('http://localhost')]).toEqual([200, 403]);
});

test('a port that is taken is named', async () => {
  const port = Number(new URL(dev.url).port);
  await expect(startDevServer({ folder, output: folder, portal: dev.url, port })).rejects.toThrow(
    `Port ${port} is in use`,
  );
});
