import type { InputProps } from '@waystation/ui';
import type { ComponentType } from 'react';

export type DocumentKind = 'image' | 'video' | 'any';

export interface PickedDocument {
  id: string;
  title: string;
  /** The source's alternative text. */
  alt: string;
}

export interface DocumentInputProps extends InputProps<string | null> {
  kind: DocumentKind;
}

/** What the documents pilet shares as the data helper `document-library`. */
export interface DocumentLibrary {
  /** Shows the document with this id, and lets a person choose, upload or drop another. */
  DocumentInput: ComponentType<DocumentInputProps>;
  /** A dialog that is open for as long as it is rendered. It closes itself after a pick. */
  PickerDialog: ComponentType<{
    kind: DocumentKind;
    onPick: (document: PickedDocument) => void;
    onClose: () => void;
  }>;
  upload(file: File): Promise<PickedDocument>;
}
