import { graphql, queryClient, request, searchPages, usePageTitle } from '@waystation/portal';
import { ComboBoxInput, formikField, type InputProps, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { folded, hasWords } from '../hasWords';

const filesDocument = graphql(`
  query ErrorFiles {
    errorFiles
  }
`);

const kinds = {
  notFound: { label: '“Not found” page', help: 'For an address that leads nowhere.' },
  serverError: {
    label: '“Server error” page',
    help: 'A file of the design also works while the database is down.',
  },
  login: { label: 'Sign-in page', help: 'Visitors are sent there when a page has readers.' },
  noAccess: {
    label: '“No access” page',
    help: 'For a visitor who has signed in, but is no reader.',
  },
};

/** By kind: a page's id, or `file:` and a path in the design. */
export type ErrorPages = Record<keyof typeof kinds, string | null>;

export function toErrorPages(stored: unknown): ErrorPages {
  const {
    notFound = null,
    serverError = null,
    login = null,
    noAccess = null,
  } = stored as Partial<ErrorPages>;
  return { notFound, serverError, login, noAccess };
}

const filePrefix = 'file:';

async function searchChoices(text: string): Promise<Option[]> {
  const [{ errorFiles }, pages] = await Promise.all([
    queryClient.fetchQuery({
      queryKey: ['design', 'error files'],
      queryFn: () => request(filesDocument),
    }),
    searchPages(text),
  ]);
  const files = errorFiles
    .filter((path) => hasWords(text)(folded(path)))
    .map((path) => ({
      value: filePrefix + path,
      label: path,
      description: 'A file of the design',
    }));
  return [...files, ...pages];
}

function ErrorPageInput({
  value,
  onChange,
  ...input
}: InputProps<string | null> & { placeholder: string }): ReactNode {
  const file = value?.startsWith(filePrefix) ? value.slice(filePrefix.length) : undefined;
  const title = usePageTitle(file ? null : value);
  return (
    <ComboBoxInput
      {...input}
      search={searchChoices}
      value={value ? { value, label: file ?? title } : null}
      onChange={(choice) => onChange(choice?.value ?? null)}
    />
  );
}

const ErrorPageField = formikField(ErrorPageInput);

/** `otherwise` says what applies where nothing is chosen. */
export function ErrorPageFields({ otherwise }: { otherwise: string }): ReactNode {
  return Object.entries(kinds).map(([name, words]) => (
    <ErrorPageField key={name} name={name} placeholder={otherwise} {...words} />
  ));
}
