import { useQuery } from '@tanstack/react-query';
import { Loaded } from '@waystation/ui';
import { memo } from 'react';
import styles from './details.module.css';
import { sourceTextQuery } from './detailsApi';
import { FieldText } from './FieldText';
import rowStyles from './row.module.css';
import { useWorkbench } from './Workbench';

/** The source as a whole. It scrolls by itself, since no field of it belongs to any one row. */
export const DetachedSource = memo(function DetachedSource() {
  const { target, source } = useWorkbench();
  const query = useQuery(sourceTextQuery(target.input));
  return (
    <section className={styles.detachedSource} aria-label="Source text" tabIndex={0}>
      <Loaded query={query} noun="source">
        {({ fields }) =>
          fields.map(({ fieldName, sourceValue, definition }) => (
            <div key={fieldName}>
              <div className={rowStyles.title}>{definition.title}</div>
              <FieldText type={definition.uiFieldType} value={sourceValue} language={source} />
            </div>
          ))
        }
      </Loaded>
    </section>
  );
});
