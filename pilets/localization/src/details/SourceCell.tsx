import { History } from 'lucide-react';
import { memo, useState } from 'react';
import type { Field } from './detailsApi';
import { FieldText } from './FieldText';
import styles from './row.module.css';
import { useWorkbench } from './Workbench';

/** The source text, and the earlier one that an outdated translation was made from. */
export const SourceCell = memo(function SourceCell({ field }: { field: Field }) {
  const { source } = useWorkbench();
  const type = field.definition.uiFieldType;
  // The first save ends the outdated flag, while the translator is still comparing the two.
  const [remembered, setRemembered] = useState(field.translatedFrom);
  const earlier = field.translatedFrom ?? (field.state === 'APPROVED' ? null : remembered);
  if (earlier !== remembered) setRemembered(earlier);

  return (
    <div className={styles.source}>
      <FieldText type={type} value={field.sourceValue} language={source} />
      {earlier !== null && (
        <div className={styles.remark} data-tone="warning" role="note">
          <strong>
            <History /> Earlier source
          </strong>
          <FieldText type={type} value={earlier} language={source} />
        </div>
      )}
    </div>
  );
});
