import type { RichTextInputProps } from '@waystation/ui';
import { createContext, use, type ReactNode } from 'react';
import { ContentRichTextInput } from '../ContentRichTextInput';
import type { FieldEditorProps } from './fieldEditors';

/** What a design offers in rich text. */
export type RichTextOptions = Pick<RichTextInputProps, 'rule' | 'codeTemplates'>;

export const noOptions: RichTextOptions = {};
export const RichTextOptionsContext = createContext(noOptions);

export function RichTextEditor({ value = '', ...input }: FieldEditorProps<string>): ReactNode {
  return <ContentRichTextInput {...input} {...use(RichTextOptionsContext)} value={value} />;
}
