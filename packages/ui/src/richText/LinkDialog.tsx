import type { Editor } from '@tiptap/core';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { mixed, object, string } from 'yup';
import { Button } from '../controls/Button';
import { RadioGroupField } from '../fields/choiceFields';
import { ComboBoxField } from '../fields/ComboBoxInput';
import type { Option } from '../fields/OptionList';
import { TextField } from '../fields/textFields';
import { FormDialog } from '../overlays/FormDialog';
import { completeLink, isAllowedLink } from './linkTargets';
import type { RichTextInputProps } from './RichTextInput';

interface LinkDialogProps extends Pick<RichTextInputProps, 'searchPages'> {
  editor: Editor;
  onClose: () => void;
}

interface LinkValues {
  kind: 'address' | 'page';
  address: string;
  page: Option | null;
  fragment: string;
  title: string;
}

const kinds = [
  { value: 'address', label: 'An address' },
  { value: 'page', label: 'A page', description: 'The link follows the page when it moves.' },
];

const schema = object({
  address: string().when('kind', {
    is: 'address',
    then: (address) =>
      address
        .matches(/\S/, 'Enter an address.')
        .test(
          'scheme',
          'Use a web address, an email address, tel:, a path or a #section.',
          (href) => isAllowedLink(href ?? ''),
        ),
  }),
  page: mixed()
    .nullable()
    .when('kind', { is: 'page', then: (page) => page.required('Choose a page.') }),
});

function hrefOf({ kind, address, page, fragment }: LinkValues): string {
  if (kind === 'address') return completeLink(address);
  const section = fragment.trim().replace(/^#/, '');
  return `page:${page?.value}${section && `#${section}`}`;
}

export function LinkDialog({ editor, searchPages, onClose }: LinkDialogProps): ReactNode {
  const { href = '', title } = editor.getAttributes('link') as { href?: string; title?: string };
  const [, pageId, fragment = ''] = (searchPages && /^page:([^#]+)#?(.*)$/.exec(href)) ?? [];
  const initialValues: LinkValues = {
    kind: pageId ? 'page' : 'address',
    address: pageId ? '' : href,
    page: pageId ? { value: pageId, label: 'The page that is linked now' } : null,
    fragment,
    title: title ?? '',
  };

  function apply(values: LinkValues): void {
    const isUntouched = values.kind === 'address' && values.address === href;
    const attrs = { href: isUntouched ? href : hrefOf(values), title: values.title.trim() || null };
    if (href || !editor.state.selection.empty) {
      editor.chain().extendMarkRange('link').setMark('link', attrs).run();
    } else {
      const text = (values.kind === 'page' && values.page?.label) || values.address.trim();
      editor.commands.insertContent({ type: 'text', text, marks: [{ type: 'link', attrs }] });
    }
  }

  function remove(): void {
    editor.chain().extendMarkRange('link').unsetLink().run();
    onClose();
  }

  return (
    <FormDialog
      title={href ? 'Edit link' : 'Add a link'}
      submitLabel={href ? 'Update link' : 'Add link'}
      initialValues={initialValues}
      schema={schema}
      onSubmit={apply}
      onClose={onClose}
      extraAction={href && <Button onPress={remove}>Remove link</Button>}
    >
      {searchPages && <RadioGroupField name="kind" label="Link to" options={kinds} />}
      <TargetFields searchPages={searchPages} />
      <TextField name="title" label="Tooltip" />
    </FormDialog>
  );
}

function TargetFields({ searchPages }: Pick<LinkDialogProps, 'searchPages'>): ReactNode {
  const { values, dirty } = useFormikContext<LinkValues>();
  if (values.kind === 'address' || !searchPages) {
    return <TextField name="address" label="Address" dir="ltr" isRequired autoFocus={!dirty} />;
  }
  return (
    <>
      <ComboBoxField name="page" label="Page" search={searchPages} isRequired autoFocus={!dirty} />
      <TextField name="fragment" label="Section" help="The part of the address after #, if any." />
    </>
  );
}
