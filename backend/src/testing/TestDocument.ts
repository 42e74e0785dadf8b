/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import sharp, { type Sharp } from 'sharp';
import { WaystationError } from '../platform/errors';
import type { TestClient } from './TestServer';

/** Red on its left half, and blue on its right. */
export function samplePicture(width = 200, height = 100): Sharp {
  const halves =
    '<rect width="50%" height="100%" fill="red"/><rect x="50%" width="50%" height="100%" fill="blue"/>';
  return sharp(Buffer.from(`<svg width="${width}" height="${height}">${halves}</svg>`));
}

async function post(client: TestClient, path: string, body: string | Buffer): Promise<any> {
  const reply = await client.request(path, { method: 'POST', body });
  const answer = JSON.parse(reply.body);
  if (reply.status >= 400) throw new WaystationError(answer.code, answer.message, answer);
  return answer;
}

/** A document, handled through the API. */
export class TestDocument {
  private constructor(
    private readonly client: TestClient,
    readonly id: string,
    /** As it was at first. */
    readonly name: string,
  ) {}

  static async upload(
    client: TestClient,
    fileName: string,
    content: string | Buffer = 'Some text',
    params: Record<string, string> = {},
  ): Promise<TestDocument> {
    const query = new URLSearchParams({ fileName, ...params });
    const { id, name } = await post(client, `/api/v1/documents?${query}`, content);
    return new TestDocument(client, id, name);
  }

  as(client: TestClient): TestDocument {
    return new TestDocument(client, this.id, this.name);
  }

  read(selection: string): Promise<any> {
    return this.client.graphql(`{ document(id: "${this.id}") { ${selection} } }`);
  }

  replace(fileName: string, content: string | Buffer): Promise<any> {
    const query = new URLSearchParams({ fileName });
    return post(this.client, `/api/v1/documents/${this.id}/file?${query}`, content);
  }

  /** Based on the present revision, unless `edits` names another. */
  async update(edits: object): Promise<any> {
    const { revision: baseRevision } = await this.read('revision');
    return this.client.graphql(
      `mutation ($input: UpdateDocumentInput!) {
        updateDocument(input: $input) { title alt fields revision }
      }`,
      { input: { id: this.id, baseRevision, ...edits } },
    );
  }

  /** Calls a mutation that takes the id, and `args` as they are written. */
  async call(mutation: string, args = ''): Promise<this> {
    await this.client.graphql(`mutation { ${mutation}(id: "${this.id}" ${args}) { id } }`);
    return this;
  }

  publish(): Promise<this> {
    return this.call('publishDocument');
  }

  delete({ evenIfUsed = false } = {}): Promise<number> {
    return this.client.graphql(
      `mutation { deleteDocuments(selection: { ids: ["${this.id}"] }, evenIfUsed: ${evenIfUsed}) }`,
    );
  }
}
