/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { WaystationError } from '../platform/errors';
import { productFiles } from '../platform/productFiles';
import { readFolder } from '../platform/readFolder';
import type { TestClient } from './TestServer';

/** Text by path. A function edits the starter's text, and null leaves its file out. */
export type DesignEdits = Record<string, string | Buffer | ((text: string) => string) | null>;

export async function starterWith(edits: DesignEdits = {}): Promise<Map<string, Buffer>> {
  const files = new Map(await readFolder(productFiles.starterDesign));
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) files.delete(path);
    else
      files.set(
        path,
        Buffer.from(typeof edit === 'function' ? edit(String(files.get(path))) : edit),
      );
  }
  return files;
}

/** Changes an installation's design as the portal and the command line do. */
export class TestDesign {
  constructor(private readonly client: TestClient) {}

  read(fields: string): Promise<any> {
    return this.client.graphql(`{ design { ${fields} } }`);
  }

  async save(path: string, text: string, baseRevision?: number): Promise<any> {
    return this.client.graphql(
      `mutation ($path: String!, $text: String!, $baseRevision: Int!) {
        saveDesignFile(path: $path, text: $text, baseRevision: $baseRevision) { revision }
      }`,
      { path, text, baseRevision: baseRevision ?? (await this.read('revision')).revision },
    );
  }

  /** Makes the starter, with these edits, the draft. */
  async push(edits?: DesignEdits): Promise<any> {
    const files = [...(await starterWith(edits))].map(([path, content]) => ({
      path,
      base64: content.toString('base64'),
    }));
    const reply = await this.client.request('/api/v1/design', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ files }),
    });
    const answer = JSON.parse(reply.body);
    if (reply.status !== 200) throw new WaystationError(answer.code, answer.message, answer);
    return answer;
  }

  async publish(revision?: number): Promise<void> {
    await this.client.graphql(
      'mutation ($revision: Int!) { publishDesign(revision: $revision) { revision } }',
      {
        revision: revision ?? (await this.read('revision')).revision,
      },
    );
  }

  async install(edits?: DesignEdits): Promise<void> {
    await this.publish((await this.push(edits)).revision);
  }
}
