import { DocumentInput, searchPages } from '@waystation/portal';
import {
  ComboBoxInput,
  completeLink,
  formikField,
  SegmentedInput,
  Stack,
  TextInput,
  type InputProps,
  type Option,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { pageOption } from './pageOption';

/** Only what `kind` names counts. The rest is kept, so that a look at another kind loses nothing. */
export interface Target {
  kind: 'page' | 'document' | 'url';
  page: Option | null;
  documentId: string | null;
  url: string;
}

interface Stored {
  page?: { id: string; title: string; name: string } | null;
  document?: { id: string } | null;
  url?: string | null;
}

export function toTarget({ page, document, url }: Stored): Target {
  return {
    kind: url ? 'url' : document ? 'document' : 'page',
    page: page ? pageOption(page) : null,
    documentId: document?.id ?? null,
    url: url ?? '',
  };
}

/** At most one of them is not null. */
export function fromTarget({
  kind,
  page,
  documentId,
  url,
}: Target): Record<'pageId' | 'documentId' | 'url', string | null> {
  return {
    pageId: kind === 'page' ? (page?.value ?? null) : null,
    documentId: kind === 'document' ? documentId : null,
    url: kind === 'url' ? completeLink(url) || null : null,
  };
}

const kinds = [
  { value: 'page', label: 'Page' },
  { value: 'document', label: 'Document' },
  { value: 'url', label: 'Link' },
] as const;

function TargetInput({ value, onChange, label, name, ...input }: InputProps<Target>): ReactNode {
  const field = { ...input, isLabelHidden: true };
  return (
    <Stack>
      <SegmentedInput
        label={label}
        options={kinds}
        value={value.kind}
        onChange={(kind) => onChange({ ...value, kind })}
        isReadOnly={input.isReadOnly}
      />
      {value.kind === 'page' && (
        <ComboBoxInput
          {...field}
          label="Page"
          search={searchPages}
          value={value.page}
          onChange={(page) => onChange({ ...value, page })}
        />
      )}
      {value.kind === 'document' && (
        <DocumentInput
          {...field}
          label="Document"
          kind="any"
          value={value.documentId}
          onChange={(documentId) => onChange({ ...value, documentId })}
        />
      )}
      {value.kind === 'url' && (
        <TextInput
          {...field}
          label="Link address"
          dir="ltr"
          placeholder="https://"
          value={value.url}
          onChange={(url) => onChange({ ...value, url })}
        />
      )}
    </Stack>
  );
}

/** Chooses a page, a document or an address. */
export const TargetField = formikField(
  TargetInput,
  ({ kind, page, documentId, url }) =>
    ({ page: page?.label, document: documentId && 'A document', url })[kind] || 'None',
);
