import { Editor, type EditorOptions } from '@tiptap/core';
import { editableHtml } from './editorContent';
import { editorExtensions, type EditorSetup } from './editorExtensions';

export function createEditor(
  value: string,
  setup: EditorSetup,
  options: Partial<EditorOptions> = {},
): Editor {
  return new Editor({
    ...options,
    content: editableHtml(value, setup.rule, setup.mode),
    extensions: editorExtensions(setup),
    // The others read pasted text as Markdown, and would swallow its stars and underscores.
    enablePasteRules: ['link'],
    // The content security policy allows no injected styles. Ours are in richText.module.css.
    injectCSS: false,
  });
}
