import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { PiletPackage } from './kit';

/** The portal keeps `/_` for itself, and has nothing at this path. */
export const localPath = '/_/local-pilet/';

interface FeedItem {
  name: string;
  link: string;
  dependencies?: Record<string, string>;
  config?: unknown;
}

const header = /^\/\/\s*@pilet\s+v:([23])\s*\(([\w.:-]+),\s*(\{.*\})\)/;

async function localItem(output: string, pilet: PiletPackage): Promise<FeedItem | undefined> {
  const script = await readFile(path.join(output, 'index.js')).catch(() => '');
  const [, spec, requireRef, dependencies = '{}'] = header.exec(String(script)) ?? [];
  if (!spec) return undefined;
  const shared = Object.entries<string>(JSON.parse(dependencies));
  const item = {
    name: pilet.name,
    // The portal does not serve this version, so it counts no failure against a published one.
    version: `${pilet.version}-local`,
    spec: `v${spec}`,
    requireRef,
    custom: pilet.custom,
    integrity: `sha384-${createHash('sha384').update(script).digest('base64')}`,
    link: `${localPath}index.js`,
    dependencies: Object.fromEntries(shared.map(([id, file]) => [id, localPath + file])),
  };
  return item;
}

/** The portal's feed with the local build in place of any published one, and all of it at `origin`. */
export async function withLocalPilet(
  feed: { items: FeedItem[] },
  { output, pilet, origin }: { output: string; pilet: PiletPackage; origin: string },
): Promise<object> {
  const local = await localItem(output, pilet);
  const { config = {} } = feed.items.find(({ name }) => name === pilet.name) ?? {};
  const others = feed.items.filter(({ name }) => name !== pilet.name);
  const here = (url: string): string => origin + new URL(url, origin).pathname;
  const items = [...others, ...(local ? [{ ...local, config }] : [])].map((item) => ({
    ...item,
    link: here(item.link),
    dependencies: Object.fromEntries(
      Object.entries(item.dependencies ?? {}).map(([id, url]) => [id, here(url)]),
    ),
  }));
  return { ...feed, items };
}

/** As whoever is signed in, so that a developer needs no token. Says what went wrong, if anything. */
export async function declareCollections(
  portal: string,
  cookie: string,
  { name, waystation }: PiletPackage,
): Promise<string | undefined> {
  if (!waystation?.collections) return undefined;
  const response = await fetch(`${portal}/graphql`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Cookie: cookie },
    body: JSON.stringify({
      query: `mutation ($name: String!, $all: JSON!) { declareCollections(pilet: $name, collections: $all) }`,
      variables: { name, all: waystation.collections },
    }),
  });
  const { errors } = (await response.json()) as { errors?: { message: string }[] };
  return errors?.[0]?.message;
}
