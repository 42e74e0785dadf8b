/* eslint-disable @typescript-eslint/no-explicit-any -- Tests read answers of any shape. */
import type { EntityKey } from '../modules/localization/definitions';
import type { TestClient } from './TestServer';

export function ownEntity(entityType: string, entityId: string): EntityKey {
  return { serviceId: 'waystation', entityType, entityId };
}

/** An entity's fields in one locale, in order, or null when the entity is unknown. */
export async function readFields(
  client: TestClient,
  input: EntityKey,
  locale: string,
): Promise<any[] | null> {
  const localization = await client.graphql(
    `query ($input: EntityInput!, $locale: String!) {
      entityLocalization(input: $input, locale: $locale) {
        fields { fieldName sourceValue fieldValue state outdated revision note translatedFrom origin dismissedWarnings }
      }
    }`,
    { input, locale },
  );
  return localization?.fields ?? null;
}

export function writeFields(
  client: TestClient,
  key: EntityKey,
  languageTag: string,
  fields: readonly object[],
): Promise<boolean> {
  const input = { ...key, localizations: [{ languageTag, fields }] };
  return client.graphql('mutation ($input: LocalizeInput!) { localizeEntity(input: $input) }', {
    input,
  });
}

/** Gives every field the source's text after "<locale>: ". */
export async function translateAll(
  client: TestClient,
  key: EntityKey,
  locale: string,
  state = 'APPROVED',
): Promise<void> {
  const fields = (await readFields(client, key, locale)) ?? [];
  await writeFields(
    client,
    key,
    locale,
    fields.map(({ fieldName, sourceValue }) => ({
      fieldName,
      fieldValue: `${locale}: ${sourceValue}`,
      state,
    })),
  );
}
