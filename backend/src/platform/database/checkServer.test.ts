import { once } from 'node:events';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { createLog } from '../monitoring/createLog';
import { checkServer } from './checkServer';
import { createDatabase, createPool } from './connect';

const check = (connectionString) =>
  checkServer(createDatabase(createPool({ connectionString }, createLog('silent'))));

function authenticationRequest(kind, text) {
  const message = Buffer.from(`R12345678${text}`);
  message.writeInt32BE(message.length - 1, 1);
  message.writeInt32BE(kind, 5);
  return message;
}

test('a password that breaks the URL is explained', async () => {
  await expect(check('postgres://ada:a#b/c@127.0.0.1:1/db')).rejects.toThrow('# as %23');
});

test('a missing password is explained', async () => {
  const requests = [
    authenticationRequest(10, 'SCRAM-SHA-256\0\0'),
    authenticationRequest(11, 'r='),
  ];
  const server = net.createServer((socket) =>
    socket.unref().on('data', () => socket.write(requests.shift() ?? '')),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await expect(check(`postgres://ada@127.0.0.1:${server.address().port}/db`)).rejects.toThrow(
    'it asks for a password',
  );
});
