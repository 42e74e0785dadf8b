/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import type { EntityKey } from '../modules/localization/definitions';
import type { TestClient, TestServer } from './TestServer';
import { ownEntity } from './translate';

/** One page, worked on through the API as the portal does. */
export class TestPage {
  readonly entity: EntityKey;

  private constructor(
    private readonly server: TestServer,
    readonly id: string,
    readonly name: string,
  ) {
    this.entity = ownEntity('page', id);
  }

  static async create(server: TestServer, input: object): Promise<TestPage> {
    const { id, name } = await server.graphql(
      'mutation ($input: CreatePageInput!) { createPage(input: $input) { id name } }',
      { input },
    );
    return new TestPage(server, id, name);
  }

  static async named(server: TestServer, name: string): Promise<TestPage> {
    const { id } = await server.graphql(
      'query ($name: String!) { pageByName(name: $name) { id } }',
      { name },
    );
    return new TestPage(server, id, name);
  }

  async variation(locale?: string): Promise<any> {
    const query = `query ($id: ID!, $locale: String) { page(id: $id) { variation(locale: $locale) {
      kind status liveVersion liveUrl previewUrl waitsForSource exists isDeleted pendingUpdate { dueAt heldVersion }
      draft { title description body content revision } unreadySegments { title reason }
      problems { part label message } draftDocuments localeValues { fields revision }
    } } }`;
    return (await this.server.graphql(query, { id: this.id, locale })).variation;
  }

  async content(locale?: string): Promise<any> {
    return (await this.variation(locale)).draft.content;
  }

  /** Based on the present revision, unless the edits name one. */
  async edit(edits: Record<string, unknown>, locale?: string): Promise<any> {
    const input = {
      id: this.id,
      locale,
      baseRevision: (await this.variation(locale)).draft?.revision ?? 1,
      ...edits,
    };
    return this.server.graphql(
      'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { title body revision } }',
      { input },
    );
  }

  publish(locale?: string, more?: object): Promise<any> {
    const input = { id: this.id, locale, ...more };
    return this.server.graphql(
      'mutation ($input: PublishPageInput!) { publishPage(input: $input) { liveLocales } }',
      { input },
    );
  }

  unpublish(locale?: string): Promise<any> {
    return this.server.graphql(
      'mutation ($id: ID!, $locale: String) { unpublishPage(id: $id, locale: $locale) { liveLocales } }',
      { id: this.id, locale },
    );
  }

  /** Calls a mutation that takes a variation, with further `args` as they are written. */
  change(
    mutation: string,
    locale: string,
    args = '',
    client: TestClient = this.server,
  ): Promise<any> {
    return client.graphql(
      `mutation { ${mutation}(pageId: "${this.id}", locale: "${locale}" ${args}) }`,
    );
  }

  /** The words that a visitor reads at the page's name, with no site. */
  async liveText(locale?: string): Promise<string | undefined> {
    const { status, body } = await this.server.visit(
      `localhost/${locale ? `${locale}/` : ''}${this.name}`,
    );
    if (status !== 200) return undefined;
    return /<article[^>]*>(.*)<\/article>/s
      .exec(body)?.[1]
      ?.replace(/(\s*<[^>]+>\s*)+/g, '|')
      .slice(1, -1);
  }
}
