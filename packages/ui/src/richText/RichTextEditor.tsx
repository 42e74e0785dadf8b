import type { Editor } from '@tiptap/core';
import { defaultHtmlRule, type HtmlRule } from '@waystation/content';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useLeaveGuard } from '../autosave/unsavedWork';
import { useLatest } from '../useLatest';
import { createEditor } from './createEditor';
import { editableHtml, htmlOf, replaceContent } from './editorContent';
import type { EditorSetup, RichTextMode } from './editorExtensions';
import { ImageDialog } from './ImageDialog';
import { LinkDialog } from './LinkDialog';
import type { RichTextInputProps } from './RichTextInput';
import { Toolbar } from './Toolbar';
import { catchUp, type Stroke } from './typingAhead';

/** Where the caret goes when the editor takes over from the preview. */
export type Caret = 'end' | { left: number; top: number };

interface RichTextEditorProps extends RichTextInputProps {
  mode: RichTextMode;
  attributes: Record<string, string>;
  caret?: Caret;
  /** What was typed or pasted while this chunk was on its way. */
  typedAhead?: readonly Stroke[];
}

/** Scrolling to the caret measures every ancestor, which a caret that stays on its line can do without. */
function whileOnOneLine(): (view: Editor['view']) => boolean {
  let lastTop: number | undefined;
  return (view) => {
    const before = lastTop;
    lastTop = view.coordsAtPos(view.state.selection.head).top;
    return lastTop === before;
  };
}

/** The part of `RichTextInput` that needs Tiptap, and so has a chunk of its own. */
export function RichTextEditor(props: RichTextEditorProps): ReactNode {
  const { value, mode } = props;
  // Another rule takes another editor, but an equal one must not cost the caret and the history.
  const ruleJson = JSON.stringify(props.rule ?? defaultHtmlRule);
  const rule = useMemo(() => JSON.parse(ruleJson) as HtmlRule, [ruleJson]);
  const host = useRef<HTMLDivElement>(null);
  const latest = useLatest(props);
  const [editor, setEditor] = useState<Editor>();
  const [dialog, setDialog] = useState<'link' | 'image'>();
  const [isUploading, setUploading] = useState(false);
  useLeaveGuard(isUploading);
  const caretDue = useRef(props.caret);
  const typingDue = useRef(props.typedAhead);
  // The values that the editor has reported and that have not all come back as `value` yet.
  const reported = useRef<string[]>([]);

  useLayoutEffect(() => {
    const { value: content } = latest.current;
    const caret = caretDue.current;
    reported.current = [content];
    const setup: EditorSetup = {
      mode,
      rule,
      onLink: () => setDialog('link'),
      onUploading: setUploading,
      async upload(file) {
        const { documents } = latest.current;
        if (!documents) throw new Error('The document library is not available here.');
        return documents.upload(file);
      },
    };
    const created = createEditor(content, setup, {
      element: host.current,
      editorProps: {
        attributes: () => latest.current.attributes,
        scrollMargin: 64,
        scrollThreshold: 64,
        handleScrollToSelection: whileOnOneLine(),
      },
      onFocus: () => latest.current.onFocus?.(),
      onBlur: () => latest.current.onBlur?.(),
      onUpdate({ editor: updated }) {
        const html = htmlOf(updated);
        reported.current.push(html);
        latest.current.onChange(html);
      },
    });
    if (caret || typingDue.current?.length) {
      const pressed = typeof caret === 'object' ? created.view.posAtCoords(caret)?.pos : undefined;
      created.commands.setTextSelection(pressed ?? created.state.doc.content.size);
    }
    if (caret) created.view.focus();
    catchUp(created, typingDue.current ?? []);
    typingDue.current = undefined;
    setEditor(created);
    return () => {
      caretDue.current = created.view.hasFocus() ? (caret ?? 'end') : undefined;
      created.destroy();
    };
  }, [mode, rule, latest]);

  useLayoutEffect(() => {
    const echoed = reported.current.lastIndexOf(value);
    if (echoed !== -1) {
      reported.current = reported.current.slice(echoed);
    } else if (editor && !editor.isDestroyed) {
      reported.current = [value];
      replaceContent(editor, editableHtml(value, rule, mode));
    }
  }, [editor, value, rule, mode]);

  const attributesKey = JSON.stringify(props.attributes);
  useLayoutEffect(() => {
    // Setting nothing makes the view read its attributes again.
    if (editor && !editor.isDestroyed) editor.view.setProps({});
  }, [editor, attributesKey]);

  function closeDialog(): void {
    setDialog(undefined);
    editor?.commands.focus();
  }

  const { codeTemplates, searchPages, pageTitle, documents } = props;
  const shared = editor && { editor, rule };
  return (
    <>
      {shared && <Toolbar {...shared} {...{ mode, codeTemplates }} onOpen={setDialog} />}
      <div ref={host} />
      {shared && dialog === 'link' && (
        <LinkDialog {...shared} {...{ searchPages, pageTitle, documents }} onClose={closeDialog} />
      )}
      {shared && dialog === 'image' && (
        <ImageDialog {...shared} documents={documents} onClose={closeDialog} />
      )}
    </>
  );
}
