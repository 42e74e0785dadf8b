import type { Editor } from '@tiptap/core';
import type { HtmlRule } from '@waystation/content';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { RadioGroupField } from '../fields/choiceFields';
import { TextField } from '../fields/textFields';
import { FormDialog } from '../overlays/FormDialog';
import { DocumentField } from './DocumentField';
import { isAllowedImage } from './linkTargets';
import type { RichTextInputProps } from './RichTextInput';

interface ImageDialogProps extends Pick<RichTextInputProps, 'documents'> {
  editor: Editor;
  rule: HtmlRule;
  onClose: () => void;
}

interface ImageValues {
  kind: 'document' | 'address';
  document: string | null;
  address: string;
  alt: string;
  title: string;
}

const kinds = [
  { value: 'document', label: 'The document library' },
  { value: 'address', label: 'An address' },
];

const schema = object({
  address: string().when('kind', {
    is: 'address',
    then: (address) =>
      address
        .matches(/\S/, 'Enter the address of the image.')
        .test('scheme', 'Use a web address or a path.', (src) => isAllowedImage(src ?? '')),
  }),
  document: string()
    .nullable()
    .when('kind', { is: 'document', then: (id) => id.required('Choose an image.') }),
});

export function ImageDialog({ editor, rule, documents, onClose }: ImageDialogProps): ReactNode {
  const isEditing = editor.isActive('image');
  const selected = (isEditing ? editor.getAttributes('image') : {}) as Record<
    string,
    string | null
  >;
  const src = selected.src ?? '';
  const id = documents && /^document:(.+)/.exec(src)?.[1];
  const initialValues: ImageValues = {
    kind: id || (documents && !isEditing) ? 'document' : 'address',
    document: id ?? null,
    address: id ? '' : src,
    alt: selected.alt ?? '',
    title: selected.title ?? '',
  };

  function apply({ kind, document, address, alt, title }: ImageValues): void {
    const chosen = kind === 'document' ? `document:${document}` : address.trim();
    const attrs = { src: chosen, alt, title: title || null };
    if (isEditing) editor.commands.updateAttributes('image', attrs);
    else editor.commands.insertContent({ type: 'image', attrs });
  }

  return (
    <FormDialog
      title={isEditing ? 'Edit image' : 'Add an image'}
      submitLabel={isEditing ? 'Update image' : 'Add image'}
      initialValues={initialValues}
      schema={schema}
      onSubmit={apply}
      onClose={onClose}
    >
      {documents && <RadioGroupField name="kind" label="Take it from" options={kinds} />}
      <SourceFields documents={documents} />
      {rule.tags.img?.title && <TextField name="title" label="Tooltip" />}
    </FormDialog>
  );
}

function SourceFields({ documents }: Pick<ImageDialogProps, 'documents'>): ReactNode {
  const { values, dirty } = useFormikContext<ImageValues>();
  const library = values.kind === 'document' && documents;
  const fallback = library ? " If empty, the library's is used." : '';
  return (
    <>
      {library ? (
        <DocumentField name="document" label="Image" kind="image" documents={library} isRequired />
      ) : (
        <TextField name="address" label="Address" dir="ltr" isRequired autoFocus={!dirty} />
      )}
      <TextField
        name="alt"
        label="Description"
        help={`For people who cannot see the image.${fallback}`}
      />
    </>
  );
}
