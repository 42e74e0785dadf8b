import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { bundleOf, pathOf, range, siteHost } from './content';
import { printFigure } from './printFigure';
import { Program } from './Program';
import { cli, type Server } from './Server';

function visit(url: string): Promise<string> {
  return new Promise((resolve, reject) => {
    get(url, { headers: { host: siteHost } }, (response) => resolve(text(response))).on(
      'error',
      reject,
    );
  });
}

/** From the answer to a publishing on one process, until another serves the new text in place of its cached page. */
export async function measureServers(server: Server): Promise<void> {
  const args = [cli, 'start', '--role', 'live', '--live-port', '0'];
  const other = await Program.start(args, /Live:\s+http:\/\/localhost(\S+)\s/, {
    DATABASE_URL: await server.databaseUrl(),
  });
  const url = `http://127.0.0.1${other.announced[0]}${pathOf(21, 'en')}`;
  const delays: number[] = [];
  for (const round of range(0, 10)) {
    await visit(url);
    const description = `Round ${round} at ${Date.now()}`;
    await server.post(
      '/api/v1/import',
      bundleOf([{ kind: 'page', name: 'page-21', description, publish: true }]),
    );
    const start = performance.now();
    while (!(await visit(url)).includes(description))
      if (performance.now() - start > 30_000)
        throw new Error('The other server never showed the new text.');
    delays.push(performance.now() - start);
  }
  await other.stop();
  printFigure('A publishing shows on another server, worst of 10', Math.max(...delays), 'ms', {
    atMost: 1000,
  });
}
