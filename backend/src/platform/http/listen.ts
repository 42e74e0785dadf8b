import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WaystationError } from '../errors';

export interface Listener {
  port: number;
  /** Until this is called, every request is told that the server is starting. */
  serve(handler: RequestListener): void;
  close(): Promise<void>;
}

interface Address {
  host: string;
  port: number;
  /** The flag that chooses another port. */
  flag: string;
}

const closingGraceMs = 5000;

/** Node's own five minutes would cut off a large upload on a slow line. */
const requestTimeout = 60 * 60 * 1000;

function explain(error: NodeJS.ErrnoException, { host, port, flag }: Address): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is in use. Stop what listens there, or choose another with ${flag}.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with ${flag}.`;
    default:
      return `Cannot listen on ${host} (${error.code}). Choose an address of this machine with --host.`;
  }
}

/** Takes the port first, so that a busy one is reported before anything slow is started. */
export async function listen(address: Address): Promise<Listener> {
  let handle: RequestListener = (_request, response) =>
    response.writeHead(503, { 'Retry-After': 1 }).end('Waystation is starting.\n');
  const server = createServer({ requestTimeout }, (request, response) => handle(request, response));
  server.listen(address.port, address.host);
  await once(server, 'listening').catch((error) => {
    throw new WaystationError('UNAVAILABLE', explain(error, address));
  });

  return {
    port: (server.address() as AddressInfo).port,
    serve: (handler) => (handle = handler),
    async close() {
      // Requests under way may finish. Their connections fall idle, and go on the next sweep.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), closingGraceMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
