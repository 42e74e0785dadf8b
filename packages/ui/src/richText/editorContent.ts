import { createDocument, type Editor } from '@tiptap/core';
import { DOMSerializer } from '@tiptap/pm/model';
import { cleanFragment, ContentError, type HtmlRule } from '@waystation/content';
import type { RichTextMode } from './editorExtensions';

/** A value as the editor opens it. What the rule no longer allows leaves its words behind. */
export function editableHtml(value: string, rule: HtmlRule, mode: RichTextMode): string {
  try {
    return cleanFragment(value, rule, mode);
  } catch (error) {
    // Text that is too long has to open, or nobody could shorten it.
    if (error instanceof ContentError) return value;
    throw error;
  }
}

export function htmlOf({ state: { doc }, schema }: Editor): string {
  const { childCount, firstChild } = doc;
  if (childCount === 1 && firstChild?.type.name === 'paragraph' && !firstChild.childCount)
    return '';
  // In the page's own document, every `img` that is written would try to load its `src`.
  const inert = document.implementation.createHTMLDocument();
  DOMSerializer.fromSchema(schema).serializeFragment(doc.content, { document: inert }, inert.body);
  return inert.body.innerHTML;
}

/** Shows someone else's value. Only what differs is replaced, so the caret stays where it is. */
export function replaceContent(editor: Editor, html: string): void {
  const { doc, tr } = editor.state;
  const next = createDocument(html, editor.schema);
  const start = doc.content.findDiffStart(next.content);
  const end = doc.content.findDiffEnd(next.content);
  if (start === null || end === null) return;

  const overlap = Math.max(start - Math.min(end.a, end.b), 0);
  tr.replace(start, end.a + overlap, next.slice(start, end.b + overlap));
  if (!tr.doc.eq(next)) tr.replaceWith(0, tr.doc.content.size, next.content);
  editor.view.dispatch(tr.setMeta('preventUpdate', true).setMeta('addToHistory', false));
}
