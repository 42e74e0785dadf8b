/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { expect } from 'vitest';
import type { TestClient } from './TestServer';

export function translatePages(
  client: TestClient,
  pages: readonly { id: string }[],
  locales: string[],
  args = '',
): Promise<any> {
  return client.graphql(
    `mutation ($ids: [ID!], $locales: [String!]!) {
      translatePages(selection: { ids: $ids }, locales: $locales ${args}) { createdCount localizationIds job { id state message } }
    }`,
    { ids: pages.map(({ id }) => id), locales },
  );
}

export class TestJob {
  constructor(
    private readonly client: TestClient,
    readonly id: string,
  ) {}

  static async start(
    client: TestClient,
    pages: readonly { id: string }[],
    locales: string[],
    args?: string,
  ): Promise<TestJob> {
    return new TestJob(client, (await translatePages(client, pages, locales, args)).job.id);
  }

  reaches(state: string, message = ''): Promise<void> {
    return expect
      .poll(() => this.client.graphql(`{ translationJob(id: ${this.id}) { state message } }`), {
        timeout: 20_000,
      })
      .toEqual({ state, message: expect.stringContaining(message) });
  }

  retry(): Promise<unknown> {
    return this.client.graphql(`mutation { retryTranslationJob(id: ${this.id}) { id } }`);
  }

  cancel(): Promise<unknown> {
    return this.client.graphql(`mutation { cancelTranslationJob(id: ${this.id}) { id } }`);
  }
}
