import type { ReactNode } from 'react';
import type { InputProps } from './FieldFrame';
import { SelectInput } from './SelectInput';

const encodings = [
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'gb18030', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
];

/** The code page of a file that a spreadsheet has saved. Null is Unicode. */
export function EncodingInput(props: Omit<InputProps<string | null>, 'label'>): ReactNode {
  return <SelectInput {...props} label="Encoding" noneLabel="Unicode" options={encodings} />;
}
