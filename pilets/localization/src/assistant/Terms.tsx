import { usePermission } from '@waystation/portal';
import { textOf } from '@waystation/translation';
import { Badge, Button, Muted, Section } from '@waystation/ui';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { useWorkbench } from '../details/Workbench';
import { TermDialog } from '../glossary/TermDialog';
import styles from './assistant.module.css';

/** The glossary's terms in a field's source. A new one starts with the words that are selected. */
export function Terms({ field: { definition, sourceValue } }: { field: Field }): ReactNode {
  const { glossary, source, translation } = useWorkbench();
  const canCurate = usePermission('localization.curate');
  const [selected, setSelected] = useState<string>();
  const terms = glossary.termsIn(textOf(definition, sourceValue ?? ''));
  if (terms.length === 0 && !canCurate) return null;

  const addition = canCurate && (
    <Button
      size="small"
      variant="quiet"
      icon={<Plus />}
      onPress={() => setSelected(getSelection()?.toString().trim() ?? '')}
    >
      Add term
    </Button>
  );
  return (
    <Section title="Glossary" action={addition}>
      {terms.length > 0 && (
        <dl className={styles.terms}>
          {terms.map((term) => (
            <div key={term.id}>
              <dt>
                <bdi lang={source.lang}>{term.text}</bdi>
              </dt>
              <dd>
                {term.translation && <bdi lang={translation.lang}>{term.translation}</bdi>}
                {!term.isTranslatable && <Badge tone="warning">Do not translate</Badge>}
                {term.isTranslatable && !term.translation && <Muted>No translation yet</Muted>}
              </dd>
              {term.description && (
                <dd className={styles.aside} dir="auto">
                  {term.description}
                </dd>
              )}
            </div>
          ))}
        </dl>
      )}
      {selected !== undefined && (
        <TermDialog
          term={{ text: selected, locale: source.lang }}
          onClose={() => setSelected(undefined)}
        />
      )}
    </Section>
  );
}
