/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { expect } from 'vitest';
import { TestPage } from './TestPage';
import type { TestClient, TestServer } from './TestServer';

let count = 0;

/** A site in English and German, for a test of its variations. */
export class TestSite {
  private constructor(
    private readonly server: TestServer,
    readonly id: string,
    readonly key: string,
  ) {}

  static async create(server: TestServer, settings?: object): Promise<TestSite> {
    const key = `site-${++count}`;
    await server.import([{ kind: 'site', key, name: key, locales: ['en', 'de'] }]);
    const [{ id }] = await server.sql(`select id from sites where key = '${key}'`);
    const site = new TestSite(server, id, key);
    if (settings) await site.set(settings);
    return site;
  }

  /** A live page on a node whose key is `name`, with `line` added to its bundle line. */
  async addPage(
    name: string,
    { parent, ...line }: Record<string, unknown> = {},
  ): Promise<TestPage> {
    const page = `${this.key}-${name}`;
    await this.server.import([
      { kind: 'page', name: page, title: name, publish: true, ...line },
      { kind: 'node', site: this.key, key: name, label: name, page, parent },
    ]);
    return TestPage.named(this.server, page);
  }

  read(client: TestClient = this.server): Promise<any> {
    return client.graphql(`{ siteVariations(siteId: "${this.id}") {
      settings { revision nextUpdateAt } hierarchies { id locale label } waiting { title locale }
      locales { locale linkedCount detachedCount missingCount deletedCount waitingCount } } }`);
  }

  async set(edits: object): Promise<any> {
    const { revision } = (await this.read()).settings;
    return this.server.graphql(
      'mutation ($input: UpdateVariationSettingsInput!) { updateVariationSettings(input: $input) { nextUpdateAt } }',
      { input: { siteId: this.id, baseRevision: revision, ...edits } },
    );
  }

  /** Calls a mutation that starts runs, with `args` as they are written, and gives them once they have ended. */
  async run(mutation: string, args = '', client: TestClient = this.server): Promise<any[]> {
    const started: any[] = await client.graphql(
      `mutation { ${mutation}(siteId: "${this.id}" ${args}) { id } }`,
    );
    await this.settled();
    const runs: any[] = await client.graphql(
      '{ bulkRuns(type: "variation") { id totalCount skippedCount refusals { title message } } }',
    );
    return runs.filter(({ id }) => started.some((run) => run.id === id));
  }

  /** Waits until the workers have done all that is due. */
  async settled(): Promise<void> {
    const open = `select from variation_updates where due_at <= now()
      union all select from bulk_runs where handled_count < cardinality(item_ids)
      union all select from variation_news`;
    await expect.poll(() => this.server.sql(open), { timeout: 10_000 }).toEqual([]);
  }
}
