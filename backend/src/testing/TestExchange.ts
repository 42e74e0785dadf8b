/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { expect } from 'vitest';
import { WaystationError } from '../platform/errors';
import type { TestClient, TestServer } from './TestServer';

/** Sends translations out and takes them back, through the routes that the portal uses. */
export class TestExchange {
  constructor(
    private readonly server: TestServer,
    private readonly client: TestClient = server,
  ) {}

  async #send(
    path: string,
    body?: string | Buffer,
    type = 'application/octet-stream',
  ): Promise<Response> {
    const response = await fetch(this.server.waystation.portalUrl + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { Authorization: `Bearer ${this.client.token}`, 'Content-Type': type },
      body: Buffer.isBuffer(body) ? new Uint8Array(body) : body,
    });
    if (response.ok) return response;
    const answer: any = await response.json();
    throw new WaystationError(answer.code, answer.message, answer);
  }

  async get(path: string): Promise<string> {
    return (await this.#send(path)).text();
  }

  async post(path: string, file: string | Buffer): Promise<any> {
    return (await this.#send(path, file)).json();
  }

  async export(format: string, filter: object, more?: object): Promise<Buffer> {
    const input = JSON.stringify({ format, selection: { filter }, ...more });
    return Buffer.from(
      await (
        await this.#send('/api/v1/translations/export', input, 'application/json')
      ).arrayBuffer(),
    );
  }

  /** Once the worker is done with it. */
  async report(id: string): Promise<{ id: string; units: any[]; outcomes: string[] }> {
    const query = `query ($id: ID!) { translationImport(id: $id) { state failure } }`;
    await expect
      .poll(() => this.client.graphql(query, { id }), { timeout: 20_000, interval: 20 })
      .toEqual({ state: expect.stringMatching(/CHECKED|APPLIED/), failure: null });
    const { items: units } = await this.client.graphql(
      `query ($id: ID!) { translationImportUnits(id: $id, limit: 200) { items { outcome isWritten message } } }`,
      { id },
    );
    return { id, units, outcomes: units.map(({ outcome }: any) => outcome) };
  }

  async preview(file: string | Buffer, query = ''): ReturnType<TestExchange['report']> {
    return this.report((await this.post(`/api/v1/translations/import?${query}`, file)).id);
  }

  async apply(id: string, overwrite = false): ReturnType<TestExchange['report']> {
    await this.client.graphql(
      `mutation { applyTranslationImport(id: "${id}", overwrite: ${overwrite}) { id } }`,
    );
    return this.report(id);
  }

  async import(file: string | Buffer, query?: string): ReturnType<TestExchange['report']> {
    return this.apply((await this.preview(file, query)).id);
  }
}

/** Gives each unit of XLIFF the target that `translate` makes of its source's XML, as a tool would. */
export function withTargets(
  xliff: string | Buffer,
  translate: (source: string) => string | undefined,
): string {
  const text = String(xliff);
  const state = text.includes('version="1.2"') ? ' state="translated"' : '';
  return text.replace(
    /<source>(.*?)<\/source>(\s*<target[^>]*>.*?<\/target>)?/gs,
    (whole, source: string) => {
      const target = translate(source);
      return target === undefined
        ? whole
        : `<source>${source}</source><target${state}>${target}</target>`;
    },
  );
}
