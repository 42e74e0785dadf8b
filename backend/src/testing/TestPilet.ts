/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack, type Header } from 'tar-stream';
import type { TestClient } from './TestServer';

export type Entry = Partial<Header> & { name: string; content?: string | Buffer };

export function rootScript({ spec = 2, imports = ['react'], dependencies = {} } = {}): string {
  return `//@pilet v:${spec}(pr_test,${JSON.stringify(dependencies)})
System.register(${JSON.stringify(imports)}, () => ({ execute() {} }));`;
}

export async function tarballOf(entries: readonly Entry[]): Promise<Buffer> {
  const archive = pack();
  for (const { content = '', ...header } of entries) archive.entry(header, content);
  archive.finalize();
  return gzipSync(await buffer(archive as AsyncIterable<Buffer>), { level: 1 });
}

/** Posts a tarball as the Piral CLI does, and gives the status with the answer. */
export async function upload(
  client: TestClient,
  tarball: Buffer,
  fields: Record<string, string> = {},
): Promise<any> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  form.append('file', new Blob([new Uint8Array(tarball)]), 'pilet.tgz');
  const encoded = new Response(form);
  const reply = await client.request('/api/v1/pilet', {
    method: 'POST',
    headers: { 'Content-Type': encoded.headers.get('Content-Type') ?? '' },
    body: Buffer.from(await encoded.arrayBuffer()),
  });
  return { status: reply.status, ...JSON.parse(reply.body) };
}

interface Contents {
  tag?: string;
  packageJson?: object;
  /** By their path in the package. Unless they have one, a root script is added. */
  files?: Record<string, string | Buffer>;
  entries?: Entry[];
}

let count = 0;

/** A pilet with a name of its own, which `client` publishes and releases. */
export class TestPilet {
  constructor(
    private readonly client: TestClient,
    readonly name = `@acme/pilet-${++count}`,
  ) {}

  as(client: TestClient): TestPilet {
    return new TestPilet(client, this.name);
  }

  async publish(version: string, contents: Contents = {}): Promise<any> {
    const { tag, packageJson, files, entries = [] } = contents;
    const all = {
      'package.json': JSON.stringify({ name: this.name, version, ...packageJson }),
      'dist/index.js': rootScript(),
      ...files,
    };
    const tarball = await tarballOf([
      ...Object.entries(all).map(([name, content]) => ({ name: `package/${name}`, content })),
      ...entries,
    ]);
    return upload(this.client, tarball, tag ? { tag } : {});
  }

  stage(version: string): Promise<any> {
    return this.publish(version, { tag: 'next' });
  }

  release(version: string, audience: string, reach: object = {}): Promise<any> {
    return this.client.graphql(
      'mutation ($input: ReleasePiletInput!) { releasePilet(input: $input) { id } }',
      { input: { name: this.name, version, audience, ...reach } },
    );
  }

  rollBack(version?: string): Promise<any> {
    return this.client.graphql(
      'mutation ($name: String!, $version: String) { rollBackPilet(name: $name, version: $version) { from to } }',
      { name: this.name, version },
    );
  }

  update(edits: object): Promise<any> {
    return this.client.graphql(
      'mutation ($input: UpdatePiletInput!) { updatePilet(input: $input) { id } }',
      { input: { name: this.name, ...edits } },
    );
  }

  read(fields: string): Promise<any> {
    return this.client.graphql(`{ pilet(name: "${this.name}") { ${fields} } }`);
  }

  /** Its item in someone's feed. */
  async item(client = this.client, query = ''): Promise<any> {
    const { items } = JSON.parse((await client.request(`/api/v1/pilet${query}`)).body);
    return items.find(({ name }: { name: string }) => name === this.name);
  }

  /** The version that each of these people gets. */
  versionsFor(...clients: TestClient[]): Promise<(string | undefined)[]> {
    return Promise.all(clients.map(async (client) => (await this.item(client))?.version));
  }
}
