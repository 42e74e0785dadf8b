import { searchPages, useDataHelper } from '@waystation/portal';
import {
  Button,
  ComboBoxInput,
  FieldGroup,
  formikField,
  IconButton,
  Muted,
  Stack,
  type InputProps,
} from '@waystation/ui';
import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ElementLine, type Element } from './ElementLine';

interface FurtherProps extends InputProps<Element[]> {
  /** Those that have been saved, whose status is known. */
  stored: readonly Element[];
}

function add({ value, onChange }: InputProps<Element[]>, { id, title }: Element): void {
  if (!value.some((element) => element.id === id)) onChange([...value, { id, title }]);
}

function titles(elements: Element[]): string {
  return elements.map(({ title }) => title).join(', ') || 'None';
}

function Lines({
  kind,
  value,
  onChange,
  stored,
  isReadOnly,
}: FurtherProps & { kind: 'page' | 'document' }): ReactNode {
  return value.map((element) => (
    <ElementLine
      key={element.id}
      kind={kind}
      element={stored.find(({ id }) => id === element.id) ?? element}
    >
      {!isReadOnly && (
        <IconButton
          label={`Remove ${element.title}`}
          icon={<X />}
          size="small"
          onPress={() => onChange(value.filter((other) => other !== element))}
        />
      )}
    </ElementLine>
  ));
}

function FurtherPagesInput(props: FurtherProps): ReactNode {
  return (
    <Stack>
      <ComboBoxInput
        {...props}
        help="Each answers at the node’s address plus its name."
        placeholder={props.isReadOnly ? '' : 'Add a page…'}
        search={searchPages}
        value={null}
        onChange={(page) => page && add(props, { id: page.value, title: page.label })}
      />
      <Lines {...props} kind="page" />
    </Stack>
  );
}

function FurtherDocumentsInput(props: FurtherProps): ReactNode {
  const library = useDataHelper('document-library');
  const [isPicking, setPicking] = useState(false);
  return (
    <FieldGroup {...props}>
      <Stack>
        <Lines {...props} kind="document" />
        {library && !props.isReadOnly ? (
          <Stack direction="row">
            <Button icon={<Plus />} onPress={() => setPicking(true)}>
              Add a document
            </Button>
          </Stack>
        ) : (
          props.value.length === 0 && <Muted>None</Muted>
        )}
      </Stack>
      {library && isPicking && (
        <library.PickerDialog
          kind="any"
          onPick={(document) => add(props, document)}
          onClose={() => setPicking(false)}
        />
      )}
    </FieldGroup>
  );
}

export const FurtherPagesField = formikField(FurtherPagesInput, titles);
export const FurtherDocumentsField = formikField(FurtherDocumentsInput, titles);
