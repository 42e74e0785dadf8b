/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { createApiToken } from '../modules/identity/apiTokens';
import { adminPassword, TestClient, type TestServer } from './TestServer';

let count = 0;

interface Standing {
  roles?: string[];
  locales?: string[];
  groupIds?: string[];
  email?: string;
  /** Their roles, by the id of the item that has the rule. */
  rules?: Record<string, string[]>;
}

export function setRule(client: TestClient, input: object): Promise<any> {
  return client.graphql(
    'mutation ($input: AccessRuleInput!) { setAccessRule(input: $input) { id } }',
    { input },
  );
}

export async function createGroup(client: TestClient, input: object): Promise<string> {
  const group = await client.graphql(
    'mutation ($input: CreateGroupInput!) { createGroup(input: $input) { id } }',
    { input },
  );
  return group.id;
}

/** Gives the role's key. */
export async function createRole(client: TestClient, permissions: string[]): Promise<string> {
  const role = await client.graphql(
    'mutation ($input: CreateRoleInput!) { createRole(input: $input) { key } }',
    { input: { title: `Role ${++count}`, permissions } },
  );
  return role.key;
}

/** A user who calls the API with a token of their own. Their password is `adminPassword`. */
export class TestPerson extends TestClient {
  private constructor(
    private readonly server: TestServer,
    readonly id: string,
    readonly username: string,
    token: string,
  ) {
    super(() => server.waystation.portalUrl ?? '', token);
  }

  static async create(
    server: TestServer,
    { rules = {}, ...standing }: Standing,
  ): Promise<TestPerson> {
    const username = `person-${++count}`;
    const input = {
      username,
      displayName: username,
      password: adminPassword,
      roles: [],
      ...standing,
    };
    const { id } = await server.graphql(
      'mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }',
      { input },
    );
    for (const [itemId, roles] of Object.entries(rules))
      await setRule(server, { itemId, userId: id, roles });
    const actor = { id, name: username, can: () => true };
    const { secret } = await createApiToken(
      { ...server.waystation.context, actor },
      { name: 'Test' },
    );
    return new TestPerson(server, id, username, secret);
  }

  /** Has someone, by default the administrator, change this user. */
  async update(edits: object, by: TestClient = this.server): Promise<any> {
    const { revision } = await this.server.graphql(`{ user(id: "${this.id}") { revision } }`);
    return by.graphql('mutation ($input: UpdateUserInput!) { updateUser(input: $input) { id } }', {
      input: { id: this.id, baseRevision: revision, ...edits },
    });
  }
}
