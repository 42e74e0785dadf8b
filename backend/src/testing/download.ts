import { expect } from 'vitest';
import type { TestServer } from './TestServer';

async function download({ waystation, token }: TestServer, path: string): Promise<Buffer> {
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch(`${waystation.portalUrl}${path}`, { method: 'POST', headers });
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}

export const backupOf = (server: TestServer): Promise<Buffer> => download(server, '/api/v1/backup');

export const exportOf = async (server: TestServer): Promise<string> =>
  (await download(server, '/api/v1/export')).toString();

/** What a visitor gets at every address in the sitemaps of these hosts, and at the files that those show. */
export async function crawl(
  server: TestServer,
  hosts: readonly string[],
): Promise<Record<string, string>> {
  const found: Record<string, string> = {};
  for (const host of hosts) {
    const waiting = new Set(['/sitemap.xml']);
    for (const path of waiting) {
      const { status, body } = await server.visit(host + path);
      found[host + path] = `${status} ${body.replace(/<lastmod>.*?<\/lastmod>/g, '')}`;
      for (const [, next = ''] of body.matchAll(/(?:<loc>http:\/\/[^/]+| src=")(\/[^<"]*)/g))
        waiting.add(next.replaceAll('&amp;', '&'));
    }
  }
  return found;
}
