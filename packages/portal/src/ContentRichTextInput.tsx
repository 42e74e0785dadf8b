import { formikField, RichTextInput, RichTextView, type RichTextInputProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useDataHelper } from './dataHelpers';
import { searchPages } from './searchPages';
import { pageTitle } from './usePageTitle';

/** Rich text that can link to the installation's pages and documents, and keeps its images there. */
export function ContentRichTextInput(props: RichTextInputProps): ReactNode {
  const documents = useDataHelper('document-library');
  return <RichTextInput {...{ searchPages, pageTitle, documents }} {...props} />;
}

/** @example <ContentRichTextField name="body" label="Body" rule={htmlRuleFor(cmsSite, 'main')} /> */
export const ContentRichTextField = formikField(ContentRichTextInput, (html, { lang, dir }) => (
  <RichTextView html={html} lang={lang} dir={dir} />
));
