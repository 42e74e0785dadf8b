import { slugFrom } from '@waystation/content';
import { useField } from 'formik';
import type { ReactNode } from 'react';
import { formikField } from './formikField';
import type { InputProps } from './FieldFrame';
import { TextInput } from './textFields';

export interface SlugInputProps extends InputProps<string | null> {
  /** The name of the field whose text it is made from. */
  follows: string;
  /** Makes it from that text. `slugFrom` unless given. */
  suggest?: (text: string) => string;
}

function SlugInput({ follows, suggest = slugFrom, value, ...props }: SlugInputProps): ReactNode {
  const [{ value: text }] = useField<string>(follows);
  const suggestion = suggest(text);
  return <TextInput {...props} value={value ?? suggestion} placeholder={suggestion} />;
}

/**
 * A part of an address that follows another field until it is edited. Until then its value is null,
 * so that the server can choose one that is free.
 *
 * @example <SlugField name="slug" label="Slug" follows="title" />
 */
export const SlugField = formikField(SlugInput);
