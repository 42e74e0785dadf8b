import { fieldsOfType } from '@waystation/content';
import { ContentFields, type StoredContentType } from '@waystation/portal';
import { localeDirection } from '@waystation/translation';
import { SelectField, TextAreaField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { DocumentProps } from './detailsApi';
import { FilePanel } from './FilePanel';
import { FileVersions } from './FileVersions';

export function DocumentForm({
  document,
  types,
}: DocumentProps & { types: readonly StoredContentType[] }): ReactNode {
  const { sourceLocale, kind, type, problems } = document;
  const language = { lang: sourceLocale, dir: localeDirection(sourceLocale) };
  const options = types
    .filter((one) => one.kind === 'document')
    .map(({ key, name }) => ({ value: key, label: name }));

  return (
    <>
      <FilePanel document={document} />
      <TextField name="title" label="Title" isRequired {...language} />
      {kind === 'IMAGE' && (
        <TextAreaField
          name="alt"
          label="Alternative text"
          help="Say what the picture shows, for people who cannot see it. Leave it empty for mere decoration."
          {...language}
        />
      )}
      {options.length > 1 && <SelectField name="type" label="Type" options={options} />}
      <ContentFields fields={fieldsOfType(types, type)} problems={problems} {...language} />
      <FileVersions document={document} />
    </>
  );
}
