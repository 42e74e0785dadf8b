import type { Settings } from '@waystation/content';
import type { InputProps } from '@waystation/ui';
import type { ComponentType } from 'react';
import { Registry } from '../Registry';

/** The value is `undefined` while the field is empty. */
export interface FieldEditorProps<Value> extends InputProps<Value | undefined> {
  /** What the column has for the settings that the field type declares. */
  settings: Settings;
}

export interface FieldEditor<Value = unknown> {
  /** The name of a backend plugin's field type, or of a built-in one to replace its editor. */
  type: string;
  Editor: ComponentType<FieldEditorProps<Value>>;
  /** Says why a value that is not empty must not be saved. The server judges it again. */
  refuse?(value: Value, settings: Settings): string | undefined;
  /** The value in words, for showing a conflict. */
  describe?(value: Value, settings: Settings): string;
}

export const fieldEditors = new Registry<FieldEditor>();
