import { once } from 'node:events';
import { existsSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { anyPorts, checkout, runCommand, temporaryFolder } from './runCommand';

const bin = path.join(checkout, 'backend/bin/waystation.js');

const start = (data, ports = anyPorts) =>
  runCommand([process.execPath, bin, 'start', '--data', data, ...ports], { cwd: data });

const npmStart = (data) =>
  runCommand(['npm', 'start', '--', '--data', data, ...anyPorts], { cwd: checkout });

const databaseRuns = (data) => existsSync(path.join(data, 'postgres/postmaster.pid'));

it('stops cleanly on Ctrl-C, and starts again', async () => {
  const data = temporaryFolder();
  const first = start(data);
  await first.serving();
  expect(databaseRuns(data)).toBe(true);
  first.pressCtrlC();

  expect(await first.ended).toEqual({
    status: 0,
    output: expect.stringContaining('with the password'),
  });
  expect(databaseRuns(data)).toBe(false);
  await start(data).serving();
});

it('starts again at once after kill -9, with its data', async () => {
  const data = temporaryFolder();
  const first = start(data);
  await first.serving();
  first.child.kill('SIGKILL');

  const second = start(data);
  await second.serving();
  second.pressCtrlC();
  const { output } = await second.ended;
  expect(output).not.toContain('with the password');
  expect(output).toContain(`Database:  embedded, in ${data}`);
});

it('explains a data folder in use in one line, and leaves its owner running', async () => {
  const data = temporaryFolder();
  const owner = start(data);
  await owner.serving();

  const { status, output } = await start(data).ended;
  expect(output).toMatch(/^The data folder .* is in use .*\n$/);
  expect(status).toBe(1);
  await owner.serving();
});

it.each(['--port', '--live-port'])('explains a busy %s in one line', async (flag) => {
  const squatter = net.createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const port = String(squatter.address().port);

  const { status, output } = await start(temporaryFolder(), [...anyPorts, flag, port]).ended;
  expect(output).toMatch(new RegExp(`^.*${port}.*${flag}.*\n$`));
  expect(status).toBe(1);
});

it.each([
  ['Ctrl-C', (command) => command.pressCtrlC()],
  ['SIGTERM to npm', (command) => command.child.kill('SIGTERM')],
  ['kill -9 of npm', (command) => command.child.kill('SIGKILL')],
])('leaves nothing of "npm start" running after %s', async (_, stop) => {
  const data = temporaryFolder();
  const command = npmStart(data);
  const { portal } = await command.serving();
  stop(command);

  await command.ended;
  expect(databaseRuns(data)).toBe(false);
  await expect(fetch(portal)).rejects.toThrow();
});
