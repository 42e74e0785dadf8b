import type { Reply, Sent } from './sendRequest';
import { adminPassword, type TestServer } from './TestServer';

/** What a page's `h1` says, or where a redirect leads. */
export function gistOf({ status, headers, body }: Reply): string {
  return `${status} ${headers.location ?? /<h1>(.*?)<\/h1>/.exec(body)?.[1] ?? body}`;
}

/** A user with no role, who keeps a cookie for each live host. */
export class TestVisitor {
  readonly cookies = new Map<string, string>();

  private constructor(
    private readonly server: TestServer,
    readonly id: string,
    readonly username: string,
  ) {}

  /** The groups must exist. */
  static async create(
    server: TestServer,
    username: string,
    ...groups: string[]
  ): Promise<TestVisitor> {
    const { id } = await server.graphql(
      'mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }',
      { input: { username, displayName: username, password: adminPassword, roles: [] } },
    );
    const { items } = await server.graphql('{ groups { items { id name } } }');
    for (const group of items.filter(({ name }: { name: string }) => groups.includes(name)))
      await server.graphql(
        `mutation { addGroupMembers(groupId: "${group.id}", userIds: ["${id}"]) { id } }`,
      );
    return new TestVisitor(server, id, username);
  }

  async visit(address: string, sent: Sent = {}): Promise<Reply> {
    const [host = ''] = address.split('/');
    const headers = { Cookie: this.cookies.get(host) ?? '', ...sent.headers };
    const reply = await this.server.visit(address, { ...sent, headers });
    const [cookie] = reply.headers['set-cookie']?.at(-1)?.split(';') ?? [];
    if (cookie) this.cookies.set(host, cookie);
    return reply;
  }

  post(address: string, form: Record<string, string> = {}): Promise<Reply> {
    const headers = { Origin: `http://${address.split('/')[0]}` };
    return this.visit(address, {
      method: 'POST',
      headers,
      body: String(new URLSearchParams(form)),
    });
  }

  signIn(host: string, form?: Record<string, string>): Promise<Reply> {
    return this.post(`${host}/_/login`, {
      username: this.username,
      password: adminPassword,
      ...form,
    });
  }
}
