import { formikField, RichTextInput, RichTextView, type RichTextInputProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import { searchPages } from './searchPages';

/** Rich text that can link to the installation's pages. */
export function ContentRichTextInput(props: RichTextInputProps): ReactNode {
  return <RichTextInput searchPages={searchPages} {...props} />;
}

/** @example <ContentRichTextField name="body" label="Body" rule={htmlRuleFor(cmsSite, 'main')} /> */
export const ContentRichTextField = formikField(ContentRichTextInput, (html, { lang, dir }) => (
  <RichTextView html={html} lang={lang} dir={dir} />
));
