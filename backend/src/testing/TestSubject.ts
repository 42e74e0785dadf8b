/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import type { TestClient } from './TestServer';

const statusFields = `steps isLive hasChanges sitesRequiringApproval obstacle fingerprint
  submission { id state isOutdated reason } checkOut { holderName isOwn }
  schedules { step version failure } companions { title } changes { label kind before after }`;

/** A page variation, a document or the design, taken through the workflow by one person. */
export class TestSubject {
  constructor(
    private readonly client: TestClient,
    readonly type: string,
    readonly id: string,
    readonly locale?: string,
  ) {}

  as(client: TestClient): TestSubject {
    return new TestSubject(client, this.type, this.id, this.locale);
  }

  status(): Promise<any> {
    return this.#call('query', 'workflow', '', `{ ${statusFields} }`);
  }

  /** Calls a mutation with `args` as they are written, and gives the status after it. */
  step(mutation: string, args = ''): Promise<any> {
    return this.#call('mutation', mutation, args, `{ ${statusFields} }`);
  }

  async history(): Promise<any[]> {
    const fields = 'id number isLive comment authorName submissions { state comment reason }';
    return (await this.#call('query', 'versions', '', `{ items { ${fields} } }`)).items;
  }

  async compare(from: string, to: string): Promise<any[]> {
    const args = `from: "${await this.#idOf(from)}", to: "${await this.#idOf(to)}"`;
    return this.#call('query', 'versionChanges', args, '{ label kind before after }');
  }

  async restore(number: string): Promise<void> {
    await this.#call('mutation', 'restoreVersion', `versionId: "${await this.#idOf(number)}"`, '');
  }

  async #idOf(number: string): Promise<string> {
    return (await this.history()).find((version) => version.number === number)?.id;
  }

  #call(keyword: string, field: string, args: string, selection: string): Promise<any> {
    const { type, id, locale } = this;
    return this.client.graphql(
      `${keyword} ($subject: SubjectInput!) { ${field}(subject: $subject ${args}) ${selection} }`,
      { subject: { type, id, locale } },
    );
  }
}

export async function noticesOf(client: TestClient): Promise<string[]> {
  const { items } = await client.graphql('{ notices { items { text } } }');
  return items.map(({ text }: { text: string }) => text);
}

/** The titles in each section of "My work". */
export async function workOf(client: TestClient): Promise<Record<string, string[]>> {
  const sections: any[] = await client.graphql('{ myWork { title items { title } } }');
  return Object.fromEntries(
    sections.map(({ title, items }) => [title, items.map((item: any) => item.title)]),
  );
}
