import type { ReactNode } from 'react';
import type { InputProps } from '../fields/FieldFrame';
import { formikField } from '../fields/formikField';
import type { RichTextDocuments } from './RichTextInput';

interface DocumentChoiceProps extends InputProps<string | null> {
  documents: RichTextDocuments;
  kind: 'image' | 'any';
}

function DocumentChoice({ documents, ...props }: DocumentChoiceProps): ReactNode {
  return <documents.DocumentInput {...props} />;
}

export const DocumentField = formikField(DocumentChoice);
