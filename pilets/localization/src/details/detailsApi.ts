import { MutationObserver } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { FieldDefinition } from '@waystation/translation';
import { errorCode, RequestError, type EntityQuery } from '@waystation/ui';
import type { EntityKey } from '../entityApi';

const translationFields = graphql(`
  fragment TranslationFields on LocalizedField {
    fieldName
    sourceValue
    fieldValue
    state
    outdated
    translatedFrom
    note
    origin
    dismissedWarnings
    revision
    updatedAt
    updatedBy
  }
`);

const localizationDocument = graphql(
  `
    query EntityLocalization($input: EntityInput!, $locale: String!) {
      entityLocalization(input: $input, locale: $locale) {
        languageTag
        isDetached
        entity {
          title
          imageId
          sourceLocale
          definition {
            title
          }
        }
        fields {
          ...TranslationFields
          definition {
            fieldName
            title
            description
            uiFieldType
            isInline
            fieldValidationRules {
              type
              settings
              message
              severity
            }
          }
        }
      }
    }
  `,
  [translationFields],
);

const sourceTextDocument = graphql(`
  query SourceText($input: EntityInput!) {
    sourceEntity(input: $input) {
      fields {
        fieldName
        sourceValue
        definition {
          title
          uiFieldType
        }
      }
    }
  }
`);

const localizeDocument = graphql(
  `
    mutation LocalizeFields(
      $input: EntityInput!
      $locale: String!
      $fields: [LocalizedFieldInput!]!
    ) {
      localizeFields(input: $input, locale: $locale, fields: $fields) {
        ...TranslationFields
      }
    }
  `,
  [translationFields],
);

const pretranslateDocument = graphql(`
  mutation Pretranslate($input: EntityInput!, $locale: String!) {
    pretranslate(input: $input, locale: $locale)
  }
`);

const dismissDocument = graphql(`
  mutation SetWarningDismissed(
    $input: EntityInput!
    $locale: String!
    $fieldName: String!
    $warning: String!
    $isDismissed: Boolean!
  ) {
    setWarningDismissed(
      input: $input
      locale: $locale
      fieldName: $fieldName
      warning: $warning
      isDismissed: $isDismissed
    )
  }
`);

/** One entity in one locale. */
export interface Target {
  input: EntityKey;
  locale: string;
}

export type Translation = ResultOf<typeof translationFields>;
export type Field = Translation & { definition: FieldDefinition };
export type FieldEdit = VariablesOf<typeof localizeDocument>['fields'][number];

type Answer = NonNullable<ResultOf<typeof localizationDocument>['entityLocalization']>;
export type Localization = Omit<Answer, 'fields'> & { fields: Field[] };
type SourceText = NonNullable<ResultOf<typeof sourceTextDocument>['sourceEntity']>;

export function localizationQuery(target: Target): EntityQuery<Localization> {
  return {
    queryKey: ['localization', 'details', target],
    // To the schema, a rule's settings are any JSON.
    queryFn: async () =>
      (await request(localizationDocument, target)).entityLocalization as Localization | null,
  };
}

export function sourceTextQuery(input: EntityKey): EntityQuery<SourceText> {
  return {
    queryKey: ['localization', 'source-text', input],
    queryFn: async () => (await request(sourceTextDocument, { input })).sourceEntity,
  };
}

/** Stores edits, all or none, and puts the fields as they then are on the screen. */
export function localizeFields(target: Target, fields: FieldEdit[]): Promise<Translation[]> {
  // News of a save comes before its answer. The shell waits for a mutation before it acts on news.
  return new MutationObserver(queryClient, { mutationFn: () => store(target, fields) }).mutate();
}

async function store(target: Target, fields: FieldEdit[]): Promise<Translation[]> {
  const { localizeFields: answers } = await request(localizeDocument, { ...target, fields });
  const byName = new Map(answers.map((answer) => [answer.fieldName, answer]));
  const withAnswer = (field: Field): Field => {
    const answer = byName.get(field.fieldName);
    return answer && answer.revision >= field.revision ? { ...field, ...answer } : field;
  };

  const { queryKey } = localizationQuery(target);
  // A read that began before this answer must not land on top of it, so it starts again.
  const wasReading = queryClient.isFetching({ queryKey }) > 0;
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<Localization | null>(
    queryKey,
    (shown) => shown && { ...shown, fields: shown.fields.map(withAnswer) },
  );
  if (wasReading) void queryClient.invalidateQueries({ queryKey });
  return answers;
}

/** Reads everything again, and answers with one field. */
export async function reloadField(target: Target, fieldName: string): Promise<Translation> {
  const query = localizationQuery(target);
  const localization = await query.queryFn();
  queryClient.setQueryData(query.queryKey, localization);
  const field = localization?.fields.find((field) => field.fieldName === fieldName);
  if (!field) throw new RequestError('NOT_FOUND', 'This field has been removed from the source.');
  return field;
}

function readAgain(target: Target): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: localizationQuery(target).queryKey });
}

/** Says how many fields the memory has filled. */
export async function pretranslate(target: Target): Promise<number> {
  const answer = await request(pretranslateDocument, target);
  await readAgain(target);
  return answer.pretranslate;
}

export async function setWarningDismissed(
  target: Target,
  change: { fieldName: string; warning: string; isDismissed: boolean },
): Promise<void> {
  await request(dismissDocument, { ...target, ...change });
  await readAgain(target);
}

export type Verdict = Pick<FieldEdit, 'state' | 'note'>;

/** Gives a state to exactly these texts. If anyone has changed one since, nothing is stored. */
export async function reviewFields(
  target: Target,
  seen: readonly Translation[],
  verdict: Verdict,
): Promise<void> {
  const edits = seen.map(({ fieldName, fieldValue, revision, sourceValue }) => ({
    fieldName,
    fieldValue: fieldValue ?? '',
    baseRevision: revision,
    sourceValue,
    ...verdict,
  }));
  try {
    await localizeFields(target, edits);
  } catch (error) {
    if (errorCode(error) !== 'CONFLICT') throw error;
    await readAgain(target);
    throw new Error('Someone has just changed the text. Read their version, then decide again.', {
      cause: error,
    });
  }
}
