import { localeName, textOf, type Glossary, type GlossaryTerm } from '@waystation/translation';
import { TextDiff } from '@waystation/ui';
import { History } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { stateLooks } from '../progress/states';
import type { Field } from './detailsApi';
import { FieldText } from './FieldText';
import styles from './row.module.css';
import { languageOf, useWorkbench } from './Workbench';

interface SourceCellProps {
  field: Field;
  reference?: Field;
  referenceLocale?: string;
}

function hintOf({ isTranslatable, translation, description }: GlossaryTerm): string {
  return [isTranslatable ? translation : 'Do not translate', description]
    .filter(Boolean)
    .join(': ');
}

function withTermsMarked(glossary: Glossary, text: string): ReactNode {
  const found = glossary.find(text);
  return [
    ...found.flatMap(({ term, start, end }, index) => [
      text.slice(found[index - 1]?.end ?? 0, start),
      <mark
        key={start}
        className={styles.term}
        data-kept={!term.isTranslatable || undefined}
        title={hintOf(term)}
      >
        {text.slice(start, end)}
      </mark>,
    ]),
    text.slice(found.at(-1)?.end ?? 0),
  ];
}

/** The source text, how it has changed since it was translated, and what another locale made of it. */
export const SourceCell = memo(function SourceCell({
  field,
  reference,
  referenceLocale,
}: SourceCellProps) {
  const { source, glossary } = useWorkbench();
  const { definition, sourceValue } = field;
  const type = definition.uiFieldType;
  // The first save ends the outdated flag, while the translator is still comparing the two.
  const [remembered, setRemembered] = useState(field.translatedFrom);
  const earlier = field.translatedFrom ?? (field.state === 'APPROVED' ? null : remembered);
  if (earlier !== remembered) setRemembered(earlier);
  const [before, after] = [
    textOf(definition, earlier ?? ''),
    textOf(definition, sourceValue ?? ''),
  ];

  return (
    <div className={styles.source}>
      <FieldText
        type={type}
        value={sourceValue}
        language={source}
        renderText={(text) => withTermsMarked(glossary, text)}
      />
      {earlier !== null && (
        <div className={styles.remark} data-tone="change" role="note">
          <strong>
            <History />{' '}
            {before === after
              ? 'Formatting or links have changed. Earlier source'
              : 'Changed since it was translated'}
          </strong>
          {before === after ? (
            <FieldText type={type} value={earlier} language={source} />
          ) : (
            <TextDiff {...{ before, after }} lang={source.lang} />
          )}
        </div>
      )}
      {referenceLocale && reference?.fieldValue && (
        <div className={styles.remark} role="note">
          <strong>
            {localeName(referenceLocale)} ·{' '}
            {stateLooks[reference.outdated ? 'OUTDATED' : reference.state].label}
          </strong>
          <FieldText
            type={type}
            value={reference.fieldValue}
            language={languageOf(referenceLocale)}
          />
        </div>
      )}
    </div>
  );
});
