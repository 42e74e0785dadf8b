import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { expect, test as base } from './harness/test';

export { expect };

/** An entity of another service, which has no pilet. */
interface Boat {
  title: string;
  path: (locale?: string) => string;
  changeSource: (fields: object) => Promise<unknown>;
  /** Writes German text as someone else. */
  translate: (fields: Record<string, string>, state?: string) => Promise<unknown>;
  read: (fieldName: string) => Promise<Record<string, unknown>>;
  removeField: (fieldName: string) => Promise<unknown>;
}

const rule = (type: string, settings: object, severity: string, message: string) => ({
  type,
  settings,
  severity,
  message,
});

const boatFields = [
  {
    fieldName: 'name',
    title: 'Name',
    description: 'As painted on the bow.',
    uiFieldType: 'TEXTBOX',
    fieldValidationRules: [
      rule('LENGTH', { maxLength: 12 }, 'ERROR', 'This does not fit on the bow.'),
      rule('REGEX', { pattern: '^[^!]*$' }, 'WARNING', 'Boats do not shout.'),
    ],
  },
  { fieldName: 'story', title: 'Story', uiFieldType: 'TEXTAREA' },
  { fieldName: 'terms', title: 'Terms', uiFieldType: 'RICHTEXT' },
].map((field, sortIndex) => ({ ...field, sortIndex, fieldType: 'STRING' }));

export const test = base.extend<{ locales: void; boat: Boat }>({
  async locales({ graphql }, use) {
    const { locales } = await graphql('{ locales { tag } }');
    for (const tag of ['de', 'ar']) {
      if (locales.some((locale: { tag: string }) => locale.tag === tag)) continue;
      await graphql('mutation ($tag: String!) { createLocale(input: { tag: $tag }) { tag } }', {
        tag,
      });
    }
    await use();
  },

  async boat({ graphql, locales }, use) {
    void locales;
    const type = { serviceId: 'boat/yard', entityType: 'boat' };
    const input = { ...type, entityId: `hull/${randomUUID()}` };
    const title = `Boat ${input.entityId.slice(-8)}`;
    const declare = (entityFieldDefinitions: object[]) =>
      graphql(
        'mutation ($input: EntityDefinitionInput!) { declareEntityDefinition(input: $input) }',
        { input: { ...type, title: 'Boat', entityFieldDefinitions } },
      );
    const changeSource = (fields: object) =>
      graphql(
        'mutation ($input: SourceEntityInput!) { upsertLocalizationSourceEntity(input: $input) }',
        { input: { ...input, entityTitle: title, fields } },
      );
    await declare(boatFields);
    await changeSource({
      name: 'Seagull',
      story: 'Built in 1931.',
      terms: '<p>No <strong>dogs</strong>.</p>',
    });

    await use({
      title,
      changeSource,
      path: (locale = 'de') =>
        `/localizations/boat%2Fyard/boat/${encodeURIComponent(input.entityId)}/${locale}`,
      removeField: (name) => declare(boatFields.filter(({ fieldName }) => fieldName !== name)),
      translate: (texts, state) =>
        graphql(
          `
            mutation ($input: EntityInput!, $fields: [LocalizedFieldInput!]!) {
              localizeFields(input: $input, locale: "de", fields: $fields) {
                state
              }
            }
          `,
          {
            input,
            fields: Object.entries(texts).map(([fieldName, fieldValue]) => ({
              fieldName,
              fieldValue,
              state,
            })),
          },
        ),
      async read(name) {
        const { entityLocalization } = await graphql(
          `
            query ($input: EntityInput!) {
              entityLocalization(input: $input, locale: "de") {
                fields {
                  fieldName
                  fieldValue
                  state
                  outdated
                }
              }
            }
          `,
          { input },
        );
        return entityLocalization.fields.find(
          ({ fieldName }: { fieldName: string }) => fieldName === name,
        );
      },
    });
  },
});

export const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
export const input = (page: Page, name: string) => row(page, name).getByRole('textbox');

/** Has the portal read everything again, as it does when its tab comes back into view. */
export const returnToTab = (page: Page) =>
  page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
