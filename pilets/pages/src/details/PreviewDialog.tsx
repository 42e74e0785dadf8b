import { localeName } from '@waystation/translation';
import { Button, Dialog, Muted, SelectInput } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import styles from './details.module.css';
import { PreviewFrame } from './PreviewFrame';
import type { VariationProps } from './VariationDetails';

const widths = [
  { value: 'desktop', label: 'Desktop' },
  { value: 'phone', label: 'Phone' },
];

export function PreviewDialog({
  page,
  variation,
  onClose,
}: VariationProps & { onClose: () => void }): ReactNode {
  const [locale, setLocale] = useState<string | null>(variation.locale);
  const [width, setWidth] = useState<string | null>('desktop');

  return (
    <Dialog title={`Preview of “${page.title}”`} size="screen" onClose={onClose}>
      <div className={styles.previewBar}>
        <SelectInput
          variant="filter"
          label="Locale"
          value={locale}
          onChange={setLocale}
          options={page.variations.map((one) => ({
            value: one.locale,
            label: localeName(one.locale),
          }))}
        />
        <SelectInput
          variant="filter"
          label="Width"
          value={width}
          onChange={setWidth}
          options={widths}
        />
        <Muted>This is the draft, which visitors do not see. Its links are off.</Muted>
        <Button onPress={onClose}>Close</Button>
      </div>
      <div className={styles.stage} data-width={width}>
        <PreviewFrame
          variation={page.variations.find((one) => one.locale === locale) ?? variation}
        />
      </div>
    </Dialog>
  );
}
