import { localeOption, type Locale } from '@waystation/portal';
import {
  ComboBoxField,
  FormDialog,
  notify,
  SelectField,
  SwitchField,
  type Option,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import { findLanguages } from './findLanguages';
import { createLocale, updateLocale } from './localesApi';

interface LocaleDialogProps {
  locales: readonly Locale[];
  onClose: () => void;
}

const newLocaleSchema = object({ tag: mixed().required('Choose a language from the list.') });

export function AddLocaleDialog({ locales, onClose }: LocaleDialogProps): ReactNode {
  const search = async (text: string): Promise<Option[]> =>
    findLanguages(text).map((option) =>
      locales.some(({ tag }) => tag === option.value)
        ? { ...option, description: `${option.value} · Added already`, isDisabled: true }
        : option,
    );

  return (
    <FormDialog<{ tag: Option | null; fallback: string | null }>
      title="Add a locale"
      submitLabel="Add locale"
      initialValues={{ tag: null, fallback: null }}
      schema={newLocaleSchema}
      onSubmit={async ({ tag, fallback }) => {
        await createLocale({ tag: tag?.value ?? '', fallback });
        notify({ title: `${tag?.label} added` });
      }}
      onClose={onClose}
    >
      <ComboBoxField
        name="tag"
        label="Language"
        help="Search by name, or type a tag such as fr-CA."
        search={search}
        isRequired
        autoFocus
      />
      <FallbackField locales={locales} />
    </FormDialog>
  );
}

export function EditLocaleDialog({
  locale: { tag, name, fallback, isActive, isDefault },
  locales,
  onClose,
}: LocaleDialogProps & { locale: Locale }): ReactNode {
  return (
    <FormDialog
      title={`Edit ${name}`}
      submitLabel="Save"
      initialValues={{ fallback, isActive }}
      onSubmit={(values) => updateLocale({ tag, ...values })}
      onClose={onClose}
    >
      <FallbackField locales={locales.filter((other) => other.tag !== tag)} />
      <SwitchField
        name="isActive"
        label="Active"
        isDisabled={isDefault}
        help={
          isDefault
            ? 'The default locale is always active.'
            : 'Only active locales are offered to translators. An inactive one keeps its texts.'
        }
      />
    </FormDialog>
  );
}

function FallbackField({ locales }: Pick<LocaleDialogProps, 'locales'>): ReactNode {
  return (
    <SelectField
      name="fallback"
      label="Fallback"
      noneLabel="None"
      help="Visitors get this locale where a page is not live in their own."
      options={locales.map(localeOption)}
    />
  );
}
