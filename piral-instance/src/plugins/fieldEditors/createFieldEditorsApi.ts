import type { FieldEditor, FieldEditorsApi } from '@waystation/portal';
import { fieldEditors } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { orFalse } from '../containment';
import { register } from '../register';

export const createFieldEditorsApi: PiralPlugin<FieldEditorsApi> = () => (pilet) => ({
  registerFieldEditor(editor) {
    const { type, Editor, refuse, describe } = editor as FieldEditor;
    const part = `the field type "${type}"`;
    return register(pilet, fieldEditors, type, {
      type,
      Editor: pilet.contain(Editor),
      refuse: refuse && ((...given) => orFalse(pilet, part, refuse)(...given) || undefined),
      describe: describe && ((...given) => orFalse(pilet, part, describe)(...given) || ''),
    });
  },
});
