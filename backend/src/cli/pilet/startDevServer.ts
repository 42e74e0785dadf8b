import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { contentType } from 'mime-types';
import { WaystationError } from '../../platform/errors';
import { readPiletPackage } from './kit';
import { declareCollections, localPath, withLocalPilet } from './localPilet';

interface Settings {
  folder: string;
  /** Where the pilet is built to. */
  output: string;
  portal: string;
  port: number;
}

export interface DevServer {
  url: string;
  /** Tells open pages that there is a new build. */
  reload: () => void;
  stop: () => void;
}

type Rewrite = (body: string) => string | Promise<string>;

const reloadPath = '/_/live-reload';

/** A page also reloads when it finds, after a lost connection, that the build is another. */
const reloadScript = (build: number): string =>
  `new EventSource('${reloadPath}').onmessage = ({ data }) => data === '${build}' || location.reload();`;

async function forward(
  portal: string,
  request: IncomingMessage,
  response: ServerResponse,
  rewrite?: Rewrite,
): Promise<void> {
  const { host, ...headers } = request.headers;
  // The portal would hold the origin to its own host, where a browser does not vouch for it.
  if (headers.origin === `http://${host}`) headers['sec-fetch-site'] ??= 'same-origin';
  if (rewrite) for (const name of ['accept-encoding', 'if-none-match']) delete headers[name];
  const { method, url } = request;
  const asking = (portal.startsWith('https:') ? https : http).request(portal, {
    method,
    path: url,
    headers,
    agent: false,
  });
  response.once('close', () => asking.destroy());
  request.pipe(asking.on('error', () => undefined));
  const [answer] = (await once(asking, 'response')) as [IncomingMessage];
  const { connection: _connection, ...answered } = answer.headers;
  const status = answer.statusCode ?? 502;
  if (!rewrite || status !== 200 || !/html|json/.test(answered['content-type'] ?? '')) {
    response.writeHead(status, answered).flushHeaders();
    return pipeline(answer, response);
  }
  const body = await rewrite(await text(answer));
  const { etag: _etag, 'content-length': _length, ...kept } = answered;
  response.writeHead(status, { ...kept, 'cache-control': 'no-store' }).end(body);
}

async function sendBuilt(output: string, name: string, response: ServerResponse): Promise<void> {
  // Joined to a root first, so that no ".." leads out.
  const file = path.join(
    output,
    path.posix.join('/', decodeURIComponent(name).replaceAll('\\', '/')),
  );
  const content = await readFile(file).catch(() => undefined);
  const type = contentType(path.extname(file)) || 'application/octet-stream';
  response
    .writeHead(content ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store' })
    .end(content);
}

/** The real portal on a loopback port of its own, with a local pilet added to its feed. */
export async function startDevServer({
  folder,
  output,
  portal,
  port,
}: Settings): Promise<DevServer> {
  const listeners = new Set<ServerResponse>();
  let build = Date.now();

  async function addPilet(feed: string, { headers }: IncomingMessage): Promise<string> {
    const pilet = await readPiletPackage(folder);
    const problem = await declareCollections(portal, headers.cookie ?? '', pilet);
    if (problem) console.error(`The portal did not take the pilet's collections. ${problem}`);
    const origin = `http://${headers.host}`;
    return JSON.stringify(await withLocalPilet(JSON.parse(feed), { output, pilet, origin }));
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { hostname, pathname, searchParams } = new URL(
      `http://${request.headers.host}${request.url}`,
    );
    // Another name that resolves to this machine must not let its site read the portal.
    if (!['localhost', '127.0.0.1'].includes(hostname)) return response.writeHead(421).end();
    if (pathname.startsWith(localPath))
      return sendBuilt(output, pathname.slice(localPath.length), response);
    if (pathname === `${reloadPath}.js`)
      return response
        .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' })
        .end(reloadScript(build));
    if (pathname === reloadPath) {
      listeners.add(response.once('close', () => listeners.delete(response)));
      return response
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write(`data: ${build}\n\n`);
    }

    const isFeed =
      request.method === 'GET' && pathname === '/api/v1/pilet' && !searchParams.has('safe-mode');
    const isShell =
      request.headers.accept?.includes('text/html') && !/^\/(api|shared|_)\//.test(pathname);
    if (isFeed) return forward(portal, request, response, (feed) => addPilet(feed, request));
    const withReload: Rewrite = (page) =>
      page.replace('</head>', `<script src="${reloadPath}.js"></script></head>`);
    return forward(portal, request, response, isShell ? withReload : undefined);
  }

  const server = http.createServer((request, response) => {
    handle(request, response).catch((error: Error) => {
      if (response.headersSent) return response.destroy();
      const message =
        error instanceof WaystationError
          ? error.message
          : `No answer from ${portal}. Is Waystation running?`;
      response
        .writeHead(502, { 'content-type': 'application/json' })
        .end(JSON.stringify({ code: 'UNAVAILABLE', message }));
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      throw new WaystationError(
        'CONFLICT',
        `Port ${port} is in use. Try "npm start -- --port ${port + 1}".`,
      );
    },
  );

  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}`,
    reload() {
      build = Date.now();
      for (const listener of listeners) listener.write(`data: ${build}\n\n`);
    },
    stop: () => server.close().closeAllConnections(),
  };
}
