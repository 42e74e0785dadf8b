/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import { randomUUID } from 'node:crypto';
import type { EntityKey } from '../modules/localization/definitions';
import type { TestClient } from './TestServer';
import { readFields, writeFields } from './translate';

const type = { serviceId: 'shop', entityType: 'product' };

const entityFieldDefinitions = Object.entries({
  name: 'TEXTBOX',
  story: 'TEXTAREA',
  terms: 'RICHTEXT',
}).map(([fieldName, uiFieldType], sortIndex) => ({
  fieldName,
  uiFieldType,
  sortIndex,
  title: fieldName,
  fieldType: 'STRING',
}));

/** Another service's entity in one locale, with the fields `name`, `story` and `terms`. */
export class TestEntity {
  constructor(
    private readonly client: TestClient,
    readonly input: EntityKey,
    readonly locale = 'de',
  ) {}

  static async create(client: TestClient, texts: Record<string, string>): Promise<TestEntity> {
    await client.graphql(
      'mutation ($input: EntityDefinitionInput!) { declareEntityDefinition(input: $input) }',
      {
        input: { ...type, title: 'Product', entityFieldDefinitions },
      },
    );
    const entity = new TestEntity(client, { ...type, entityId: randomUUID() });
    await entity.changeSource(texts);
    return entity;
  }

  as(client: TestClient): TestEntity {
    return new TestEntity(client, this.input, this.locale);
  }

  changeSource(fields: Record<string, string>): Promise<boolean> {
    return this.client.graphql(
      'mutation ($input: SourceEntityInput!) { upsertLocalizationSourceEntity(input: $input) }',
      {
        input: { ...this.input, entityTitle: fields.name, fields },
      },
    );
  }

  write(texts: Record<string, string>, state?: string): Promise<boolean> {
    const edits = Object.entries(texts).map(([fieldName, fieldValue]) => ({
      fieldName,
      fieldValue,
      state,
    }));
    return writeFields(this.client, this.input, this.locale, edits);
  }

  async read(name: string): Promise<any> {
    return (await readFields(this.client, this.input, this.locale))?.find(
      ({ fieldName }) => fieldName === name,
    );
  }

  /** Calls a field that takes `input` and `locale`, as in `call('query', 'memoryMatches', 'fieldName: "name"', '{ score }')`. */
  call(keyword: 'query' | 'mutation', field: string, args = '', selection = ''): Promise<any> {
    return this.client.graphql(
      `${keyword} ($input: EntityInput!) { ${field}(input: $input, locale: "${this.locale}" ${args}) ${selection} }`,
      { input: this.input },
    );
  }
}
