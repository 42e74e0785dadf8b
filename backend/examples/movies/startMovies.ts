import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import pg from 'pg';
import { createApi } from './api';
import { createTables } from './database';
import { definitions } from './definitions';
import { addToOutbox, relay, type Transport } from './outbox';

interface Settings {
  database: pg.PoolConfig;
  transport: Transport;
  port: number;
  /** With it, the API takes calls from that portal alone. */
  portalUrl?: string;
  /** Told of failures that will be tried again. */
  onError(error: Error): void;
}

export async function startMovies({
  database,
  transport,
  port,
  portalUrl,
  onError,
}: Settings): Promise<{ url: string; stop(): Promise<void> }> {
  const pool = new pg.Pool(database).on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  await createTables(pool);
  // Declaring again is safe, so a changed definition needs only a restart.
  for (const definition of definitions) await addToOutbox(pool, 'declare', definition);

  const server = createApi(pool, portalUrl).listen(port, '127.0.0.1');
  await once(server, 'listening');
  const stopping = new AbortController();
  const relaying = relay(pool, transport, { signal: stopping.signal, onError });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      stopping.abort();
      await Promise.all([once(server.close(), 'close'), relaying]);
      await Promise.all([transport.close(), pool.end()]);
    },
  };
}
