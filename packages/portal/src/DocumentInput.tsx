import { FieldGroup, Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useDataHelper } from './dataHelpers';
import type { DocumentInputProps } from './documentLibrary';

/** Chooses a document by its id. Without the documents pilet, the value is kept as it is. */
export function DocumentInput(props: DocumentInputProps): ReactNode {
  const library = useDataHelper('document-library');
  if (library) return <library.DocumentInput {...props} />;
  return (
    <FieldGroup {...props}>
      <Muted>The document library is not loaded, so this cannot be changed.</Muted>
    </FieldGroup>
  );
}
