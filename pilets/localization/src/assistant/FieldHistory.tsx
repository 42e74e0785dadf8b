import { useQuery } from '@tanstack/react-query';
import { textOf } from '@waystation/translation';
import { Badge, RelativeTime, Section, TextDiff } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { FieldText } from '../details/FieldText';
import { useWorkbench } from '../details/Workbench';
import { originLabels, stateLooks } from '../progress/states';
import styles from './assistant.module.css';
import { historyQuery } from './assistantApi';
import { Entries } from './Entries';
import { UseButton } from './UseButton';

/** Each state that a translation has been in, with what changed in its text. */
export function FieldHistory({ field }: { field: Field }): ReactNode {
  const { target, translation } = useWorkbench();
  const { fieldName, definition } = field;
  const query = useQuery(historyQuery(target, fieldName));

  function change(value: string, earlier = ''): ReactNode {
    const [before, after] = [textOf(definition, earlier), textOf(definition, value)];
    if (before && before !== after)
      return <TextDiff {...{ before, after }} lang={translation.lang} />;
    return <FieldText type={definition.uiFieldType} value={value} language={translation} />;
  }

  return (
    <Section title={definition.title}>
      <Entries query={query} none="Nobody has translated this yet.">
        {({ fieldValue, state, note, origin, updatedAt, updatedBy }, index, all) => {
          const earlier = all[index + 1]?.fieldValue;
          const isNewText = fieldValue !== earlier;
          return (
            <>
              <header>
                <Badge tone={stateLooks[state].tone}>{stateLooks[state].label}</Badge>
                <span>
                  <bdi>{updatedBy}</bdi>, <RelativeTime value={updatedAt} />
                </span>
                {isNewText && fieldValue && fieldValue !== field.fieldValue && (
                  <UseButton text={fieldValue}>Restore</UseButton>
                )}
              </header>
              {isNewText && change(fieldValue, earlier)}
              {isNewText && origin && <p className={styles.aside}>{originLabels[origin]}</p>}
              {state === 'REJECTED' && note && (
                <p className={styles.aside} dir="auto">
                  {note}
                </p>
              )}
            </>
          );
        }}
      </Entries>
    </Section>
  );
}
