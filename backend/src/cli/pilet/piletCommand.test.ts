import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createGroup } from '../../testing/TestPerson';
import { TestPilet } from '../../testing/TestPilet';
import { adminToken, useTestServer } from '../../testing/TestServer';
import { keepFromExiting } from '../runProgram';
import { piletCommand } from './piletCommand';

const server = useTestServer();
keepFromExiting(piletCommand);

/** What it printed, with a failure's message last. */
async function run(...args) {
  const lines = [];
  for (const level of ['log', 'error'])
    vi.spyOn(console, level).mockImplementation((line) => lines.push(line));
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await piletCommand
    .parseAsync(args, { from: 'user' })
    .catch((error) => lines.push(`FAILED ${error.message}`));
  return lines.join('\n');
}

beforeEach(() => {
  vi.stubEnv('WAYSTATION_URL', server.waystation.portalUrl);
  vi.stubEnv('WAYSTATION_TOKEN', adminToken);
});
afterEach(() => vi.restoreAllMocks());

test('a release is taken step by step, listed and rolled back', async () => {
  await createGroup(server, { name: 'Testers' });
  const pilet = new TestPilet(server, 'notes');
  await pilet.publish('1.0.0');
  await pilet.stage('1.1.0');
  expect(await run('list')).toMatch(
    /^notes\n {2}1.1.0 {2}staged\n {2}1.0.0 {2}released to everyone/,
  );

  const release = (...flags) => run('release', 'notes', '1.1.0', ...flags);
  expect(await release()).toMatch(/^FAILED .*say to whom/);
  expect(await release('--me', '--everyone')).toMatch(/^FAILED .*cannot be used with/);
  expect(await release('--percent', '0')).toMatch(/^FAILED .*from 1 to 100/);
  expect(await release('--group', 'Test')).toBe('FAILED There is no group "Test".');
  expect(await release('--me')).toContain('1.1.0  released to Admin');
  expect(await release('--group', 'testers')).toContain('1.1.0  released to Testers');
  expect(await release('--percent', '25')).toContain('1.1.0  released to 25% of people');
  expect(await release('--everyone')).toBe('notes\n  1.1.0  released to everyone');

  expect(await run('rollback', 'notes')).toBe('Withdrew notes 1.1.0. Everyone gets 1.0.0.');
  expect(await run('list', '--all')).toContain('1.1.0  withdrawn');
  expect(JSON.parse(await run('list', '--json'))[0].versions).toMatchObject([
    { version: '1.1.0', state: 'WITHDRAWN' },
    { version: '1.0.0', state: 'LIVE' },
  ]);
  expect(await run('rollback', 'memos')).toBe('FAILED There is no pilet "memos".');
});

test('a pilet is disabled, pinned and configured', async () => {
  await new TestPilet(server, 'weather').publish('1.0.0');
  const firstLine = async (verb) => (await run(verb, 'weather')).split('\n')[0];
  expect(await firstLine('disable')).toBe('weather (disabled)');
  expect(await firstLine('pin')).toBe('weather (disabled; pinned)');
  expect(await firstLine('enable')).toBe('weather (pinned)');
  expect(await firstLine('unpin')).toBe('weather');

  expect(await run('config', 'weather', '{unit: 1}')).toMatch(/^FAILED .*JSON/);
  await run('config', 'weather', '{"unit": "°C"}');
  expect(JSON.parse(await run('config', 'weather'))).toEqual({ unit: '°C' });
});
