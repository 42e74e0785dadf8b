import { RichTextInput, type RichTextInputProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import { searchPages } from './searchPages';

/** Rich text that can link to the installation's pages. */
export function ContentRichTextInput(props: RichTextInputProps): ReactNode {
  return <RichTextInput searchPages={searchPages} {...props} />;
}
