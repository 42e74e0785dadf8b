import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem, Popover, Text } from 'react-aria-components';
import overlays from '../overlays/overlays.module.css';
import styles from './fields.module.css';

export interface Option {
  value: string;
  label: string;
  description?: string;
  isDisabled?: boolean;
}

export function labelsOf(values: readonly (string | null)[], options: readonly Option[]): string {
  return values
    .map((value) => options.find((option) => option.value === value)?.label ?? value)
    .join(', ');
}

interface OptionListProps {
  options: readonly Option[];
  emptyText?: string;
}

/** The list that drops down from a select or a combo box. */
export function OptionList({ options, emptyText = 'No options' }: OptionListProps): ReactNode {
  return (
    <Popover className={overlays.popover} offset={4} placement="bottom start">
      <ListBox
        className={overlays.list}
        items={options}
        renderEmptyState={() => <div className={styles.noOptions}>{emptyText}</div>}
      >
        {({ value, label, description, isDisabled }) => (
          <ListBoxItem
            id={value}
            textValue={label}
            isDisabled={isDisabled}
            className={overlays.item}
          >
            {({ isSelected }) => (
              <>
                <span className={styles.optionText}>
                  <Text slot="label">{label}</Text>
                  {description && <Text slot="description">{description}</Text>}
                </span>
                {isSelected && <Check className={overlays.tick} />}
              </>
            )}
          </ListBoxItem>
        )}
      </ListBox>
    </Popover>
  );
}
