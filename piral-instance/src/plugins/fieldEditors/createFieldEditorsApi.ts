import type { FieldEditor, FieldEditorsApi } from '@waystation/portal';
import { fieldEditors } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { untilUnloaded } from '../untilUnloaded';

export const createFieldEditorsApi: PiralPlugin<FieldEditorsApi> = () => (pilet) => ({
  registerFieldEditor: (editor) =>
    untilUnloaded(pilet, fieldEditors.add(editor.type, editor as FieldEditor)),
});
