import { useQuery } from '@tanstack/react-query';
import { Badge, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { FieldText } from '../details/FieldText';
import { useWorkbench } from '../details/Workbench';
import { Entries } from './Entries';
import { machineQuery } from './machineQuery';
import { UseButton } from './UseButton';

/** Nothing unless a translation module suggests. */
export function MachineSuggestion({ field }: { field: Field }): ReactNode {
  const { target, translation } = useWorkbench();
  const { data, error } = useQuery(machineQuery(target, field));
  if (!data && !error) return null;
  return (
    <Section title="Machine translation">
      <Entries query={{ data: data ? [data] : undefined, error }}>
        {({ moduleTitle, fieldValue }) => (
          <>
            <header>
              <Badge>Machine</Badge>
              <bdi>{moduleTitle}</bdi>
              <UseButton text={fieldValue}>Use</UseButton>
            </header>
            <FieldText
              type={field.definition.uiFieldType}
              value={fieldValue}
              language={translation}
            />
          </>
        )}
      </Entries>
    </Section>
  );
}
