import type { LinkValue } from '@waystation/content';
import { completeLink, FieldGroup, SelectInput, TextInput } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { DocumentInput } from '../DocumentInput';
import type { FieldEditorProps } from './fieldEditors';
import { ReferenceEditor } from './referenceEditors';

const kinds = [
  { value: 'address', label: 'An address' },
  { value: 'page', label: 'A page' },
  { value: 'document', label: 'A document' },
];

export function LinkEditor({
  value: link = { href: '', label: '' },
  onChange,
  ...input
}: FieldEditorProps<LinkValue>): ReactNode {
  const { isReadOnly, lang, dir } = input;
  const [, scheme, id] = /^(page|document):(.+)/.exec(link.href) ?? [];
  const [chosenKind, setChosenKind] = useState(scheme ?? 'address');
  const kind = scheme ?? (link.href ? 'address' : chosenKind);
  const leadTo = (href: string): void => onChange({ ...link, href });
  const leadToId = (target?: string | null): void => {
    setChosenKind(kind);
    leadTo(target ? `${kind}:${target}` : '');
  };

  return (
    <FieldGroup {...input}>
      <SelectInput
        label="Leads to"
        options={kinds}
        isReadOnly={isReadOnly}
        value={kind}
        onChange={(next) => {
          setChosenKind(next ?? 'address');
          leadTo('');
        }}
      />
      {kind === 'address' && (
        <TextInput
          label="Address"
          dir="ltr"
          isReadOnly={isReadOnly}
          value={link.href}
          onChange={(href) => leadTo(href.trim())}
          onBlur={() => completeLink(link.href) === link.href || leadTo(completeLink(link.href))}
        />
      )}
      {kind === 'page' && (
        <ReferenceEditor label="Page" isReadOnly={isReadOnly} value={id} onChange={leadToId} />
      )}
      {kind === 'document' && (
        <DocumentInput
          label="Document"
          kind="any"
          isReadOnly={isReadOnly}
          value={id ?? null}
          onChange={leadToId}
        />
      )}
      <TextInput
        {...{ isReadOnly, lang, dir }}
        label="Text"
        value={link.label}
        onChange={(label) => onChange({ ...link, label })}
      />
    </FieldGroup>
  );
}
