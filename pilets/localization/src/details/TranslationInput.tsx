import { htmlRuleCovering } from '@waystation/content';
import { ContentRichTextInput } from '@waystation/portal';
import { brokenRules, type FieldDefinition, type Severity } from '@waystation/translation';
import { TextAreaInput, TextInput, type RichTextInputProps } from '@waystation/ui';
import { useMemo, useState, type ReactNode } from 'react';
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

  if (definition.uiFieldType === 'RICHTEXT') return <RichTranslation {...props} field={field} />;
  return definition.uiFieldType === 'TEXTAREA' ? (
    <TextAreaInput {...props} rows={1} />
  ) : (
    <TextInput {...props} />
  );
}

/** Offers the styles and link targets of the source, and keeps those that the translation came with. */
function RichTranslation({ field, ...props }: RichTextInputProps & { field: Field }): ReactNode {
  const source = field.sourceValue ?? '';
  const [opened] = useState(props.value);
  const rule = useMemo(() => htmlRuleCovering(source, opened), [source, opened]);
  return (
    <ContentRichTextInput
      {...props}
      mode={field.definition.isInline ? 'inline' : 'block'}
      rule={rule}
      searchPages={(search) => findLinkTargets(source, search)}
    />
  );
}
