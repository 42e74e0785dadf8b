import { searchPages } from '@waystation/portal';
import {
  ComboBoxInput,
  formikField,
  IconButton,
  Stack,
  type InputProps,
  type Option,
} from '@waystation/ui';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { PageLine } from './PageLine';
import type { AssignedPage } from './treeApi';

interface FurtherPagesInputProps extends InputProps<Option[]> {
  /** Those that have been saved, whose status is known. */
  stored: readonly AssignedPage[];
}

function FurtherPagesInput({
  value: pages,
  onChange,
  stored,
  ...input
}: FurtherPagesInputProps): ReactNode {
  return (
    <Stack>
      <ComboBoxInput
        {...input}
        help="Each answers at the node’s address plus its name, and is not in the menu."
        placeholder={input.isReadOnly ? '' : 'Add a page…'}
        search={searchPages}
        value={null}
        onChange={(page) =>
          page && !pages.some(({ value }) => value === page.value) && onChange([...pages, page])
        }
      />
      {pages.map((page) => (
        <PageLine
          key={page.value}
          page={stored.find(({ id }) => id === page.value) ?? { id: page.value, title: page.label }}
        >
          {!input.isReadOnly && (
            <IconButton
              label={`Remove ${page.label}`}
              icon={<X />}
              size="small"
              onPress={() => onChange(pages.filter((other) => other !== page))}
            />
          )}
        </PageLine>
      ))}
    </Stack>
  );
}

export const FurtherPagesField = formikField(
  FurtherPagesInput,
  (pages) => pages.map(({ label }) => label).join(', ') || 'None',
);
