import type { Editor } from '@tiptap/core';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { TextField } from '../fields/textFields';
import { FormDialog } from '../overlays/FormDialog';
import { isAllowedImage } from './linkTargets';

type ImageValues = Record<'src' | 'alt' | 'title', string>;

const schema = object({
  src: string()
    .matches(/\S/, 'Enter the address of the image.')
    .test('scheme', 'Use a web address or a path.', (src) => isAllowedImage(src ?? '')),
});

export function ImageDialog(props: { editor: Editor; onClose: () => void }): ReactNode {
  const { editor, onClose } = props;
  const isEditing = editor.isActive('image');
  const selected = (isEditing ? editor.getAttributes('image') : {}) as Partial<ImageValues>;

  function apply({ src, alt, title }: ImageValues): void {
    const attrs = { src: src.trim(), alt, title: title || null };
    if (isEditing) editor.commands.updateAttributes('image', attrs);
    else editor.commands.insertContent({ type: 'image', attrs });
  }

  return (
    <FormDialog
      title={isEditing ? 'Edit image' : 'Add an image'}
      submitLabel={isEditing ? 'Update image' : 'Add image'}
      initialValues={{
        src: selected.src ?? '',
        alt: selected.alt ?? '',
        title: selected.title ?? '',
      }}
      schema={schema}
      onSubmit={apply}
      onClose={onClose}
    >
      <TextField name="src" label="Address" dir="ltr" isRequired autoFocus />
      <TextField name="alt" label="Description" help="For people who cannot see the image." />
      <TextField name="title" label="Tooltip" />
    </FormDialog>
  );
}
