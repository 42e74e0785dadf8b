import { useQuery } from '@tanstack/react-query';
import { textOf, visibleText } from '@waystation/translation';
import { Badge, Section, TextDiff } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { FieldText } from '../details/FieldText';
import { useWorkbench } from '../details/Workbench';
import styles from './assistant.module.css';
import { matchesQuery } from './assistantApi';
import { Entries } from './Entries';
import { UseButton } from './UseButton';

/** Translations of similar text, each with how its source differs from this one. */
export function Matches({ field }: { field: Field }): ReactNode {
  const { target, source, translation } = useWorkbench();
  const { definition, sourceValue } = field;
  const query = useQuery({ ...matchesQuery(target, field), enabled: Boolean(sourceValue) });
  if (!sourceValue) return null;
  const after = textOf(definition, sourceValue);

  return (
    <Section title="Memory">
      <Entries query={query} none="Nothing like this text has been translated.">
        {({ score, fieldValue, entry }) => (
          <>
            <header>
              <Badge tone={score === 100 ? 'success' : 'neutral'}>{score}%</Badge>
              <bdi>{entry.origin}</bdi>
              <UseButton text={fieldValue}>Use</UseButton>
            </header>
            <FieldText type={definition.uiFieldType} value={fieldValue} language={translation} />
            {score < 100 && (
              <div className={styles.aside}>
                {visibleText(entry.source) === after ? (
                  'Its source has other formatting or links.'
                ) : (
                  <TextDiff before={visibleText(entry.source)} after={after} lang={source.lang} />
                )}
              </div>
            )}
          </>
        )}
      </Entries>
    </Section>
  );
}
