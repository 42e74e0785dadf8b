import type { Editor } from '@tiptap/core';
import { defaultHtmlRule } from '@waystation/content';
import { onTestFinished } from 'vitest';
import { createEditor } from './createEditor';
import type { EditorSetup } from './editorExtensions';

/** For tests: an editor without its toolbar, which lasts until the test ends. */
export function openEditor(value: string, setup: Partial<EditorSetup> = {}): Editor {
  const editor = createEditor(value, {
    mode: 'block',
    rule: defaultHtmlRule,
    upload: (file) => Promise.resolve({ id: file.name }),
    onLink() {},
    onUploading() {},
    ...setup,
  });
  onTestFinished(() => editor.destroy());
  return editor;
}
