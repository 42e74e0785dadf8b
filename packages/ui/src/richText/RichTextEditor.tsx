import { Editor } from '@tiptap/core';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useLatest } from '../useLatest';
import { editorExtensions, htmlOf, replaceContent, type RichTextMode } from './editorExtensions';
import { ImageDialog } from './ImageDialog';
import { LinkDialog } from './LinkDialog';
import type { RichTextInputProps } from './RichTextInput';
import { Toolbar } from './Toolbar';

/** Where the caret goes when the editor takes over from the preview. */
export type Caret = 'end' | { left: number; top: number };

interface RichTextEditorProps extends RichTextInputProps {
  mode: RichTextMode;
  attributes: Record<string, string>;
  caret?: Caret;
}

/** The part of `RichTextInput` that needs Tiptap, and so has a chunk of its own. */
export function RichTextEditor(props: RichTextEditorProps): ReactNode {
  const { value, mode } = props;
  const host = useRef<HTMLDivElement>(null);
  const latest = useLatest(props);
  const [editor, setEditor] = useState<Editor>();
  const [dialog, setDialog] = useState<'link' | 'image'>();
  // The values that the editor has reported and that have not all come back as `value` yet.
  const reported = useRef<string[]>([]);

  useLayoutEffect(() => {
    const { value: content, caret } = latest.current;
    reported.current = [content];
    const created = new Editor({
      element: host.current,
      content,
      extensions: editorExtensions(mode, () => setDialog('link')),
      // The content security policy allows no injected styles. Ours are in richText.module.css.
      injectCSS: false,
      editorProps: {
        attributes: () => latest.current.attributes,
        scrollMargin: 64,
        scrollThreshold: 64,
      },
      onFocus: () => latest.current.onFocus?.(),
      onBlur: () => latest.current.onBlur?.(),
      onUpdate({ editor: updated }) {
        const html = htmlOf(updated);
        reported.current.push(html);
        latest.current.onChange(html);
      },
    });
    if (caret) {
      const pressed = caret === 'end' ? undefined : created.view.posAtCoords(caret)?.pos;
      created.commands.setTextSelection(pressed ?? created.state.doc.content.size);
      created.view.focus();
    }
    setEditor(created);
    return () => created.destroy();
  }, [mode, latest]);

  useLayoutEffect(() => {
    const echoed = reported.current.lastIndexOf(value);
    if (echoed !== -1) {
      reported.current = reported.current.slice(echoed);
    } else if (editor && !editor.isDestroyed) {
      reported.current = [value];
      replaceContent(editor, value);
    }
  }, [editor, value]);

  const attributesKey = JSON.stringify(props.attributes);
  useLayoutEffect(() => {
    // Setting nothing makes the view read its attributes again.
    if (editor && !editor.isDestroyed) editor.view.setProps({});
  }, [editor, attributesKey]);

  function closeDialog(): void {
    setDialog(undefined);
    editor?.commands.focus();
  }

  return (
    <>
      {editor && <Toolbar editor={editor} mode={mode} onOpen={setDialog} />}
      <div ref={host} />
      {editor && dialog === 'link' && (
        <LinkDialog editor={editor} searchPages={props.searchPages} onClose={closeDialog} />
      )}
      {editor && dialog === 'image' && <ImageDialog editor={editor} onClose={closeDialog} />}
    </>
  );
}
