/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import type { Reply } from './sendRequest';
import type { TestClient } from './TestServer';

interface Named {
  type: string;
  id: string;
  locale?: string;
}

/** A release, worked on by one person. */
export class TestRelease {
  private constructor(
    private readonly client: TestClient,
    readonly id: string,
  ) {}

  static async create(client: TestClient, ...subjects: Named[]): Promise<TestRelease> {
    const { id } = await client.graphql(
      'mutation { createRelease(input: { name: "Launch" }) { id } }',
    );
    const release = new TestRelease(client, id);
    if (subjects.length > 0) await release.add(subjects);
    return release;
  }

  as(client: TestClient): TestRelease {
    return new TestRelease(client, this.id);
  }

  add(subjects: Named[], args = ''): Promise<any> {
    return this.client.graphql(
      `mutation ($subjects: [SubjectInput!]!) { addToRelease(id: "${this.id}", subjects: $subjects ${args}) { itemCount } }`,
      { subjects },
    );
  }

  /** Calls a mutation with `args` as they are written. */
  call(mutation: string, args = ''): Promise<any> {
    return this.client.graphql(`mutation { ${mutation}(id: "${this.id}" ${args}) { state } }`);
  }

  async review(): Promise<any> {
    const items = 'items { id title locale state reason changes { label before after } }';
    const query = `{ release(id: "${this.id}") { review { steps fingerprint hasHiddenItems ${items} } } }`;
    return (await this.client.graphql(query)).review;
  }

  async states(): Promise<string[]> {
    return (await this.review()).items.map(({ state }: any) => state);
  }

  preview(query: Record<string, string>): Promise<Reply> {
    return this.client.request(`/api/v1/releases/${this.id}/preview?${new URLSearchParams(query)}`);
  }
}
