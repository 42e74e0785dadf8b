import { brokenRules, type FieldDefinition, type Severity } from '@waystation/translation';
import { RichTextInput, TextAreaInput, TextInput } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Field } from './detailsApi';
import { findLinkTargets } from './findLinkTargets';
import styles from './row.module.css';
import { useWorkbench } from './Workbench';

interface TranslationInputProps {
  field: Field;
  value: string;
  onChange: (value: string) => void;
}

/** The tightest limit, or a plain count where only a least length is asked for. */
function counterOf({ fieldValidationRules }: FieldDefinition): number | boolean {
  const limits = (fieldValidationRules ?? []).flatMap((rule) =>
    rule.type === 'LENGTH' ? (rule.settings.maxLength ?? Infinity) : [],
  );
  const tightest = Math.min(...limits);
  return Number.isFinite(tightest) ? tightest : limits.length > 0;
}

/** The input that a field's definition asks for, with the rules that its text breaks. */
export function TranslationInput({ field, value, onChange }: TranslationInputProps): ReactNode {
  const { translation, canTranslate } = useWorkbench();
  const { definition } = field;
  // An empty field says "Untranslated" already, and a page of them should not be red.
  const broken = value === '' ? [] : brokenRules(definition, value);
  const messages = (wanted: Severity): string =>
    broken.flatMap(({ severity, message }) => (severity === wanted ? message : [])).join(' ');
  const warning = messages('WARNING');

  const props = {
    ...translation,
    value,
    onChange,
    label: definition.title,
    isLabelHidden: true,
    isReadOnly: !canTranslate,
    counter: counterOf(definition),
    error: messages('ERROR'),
    help: (warning || definition.description) && (
      <>
        {warning && <span className={styles.warning}>Warning: {warning}</span>}
        {definition.description}
      </>
    ),
  };

  if (definition.uiFieldType === 'RICHTEXT') {
    return (
      <RichTextInput
        {...props}
        mode={definition.isInline ? 'inline' : 'block'}
        searchPages={(search) => findLinkTargets(field.sourceValue ?? '', search)}
      />
    );
  }
  return definition.uiFieldType === 'TEXTAREA' ? (
    <TextAreaInput {...props} rows={1} />
  ) : (
    <TextInput {...props} />
  );
}
