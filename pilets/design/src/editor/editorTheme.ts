import { HighlightStyle } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const border = '1px solid var(--color-border)';

/** From the portal's tokens, so that it follows light and dark. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.8125rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.6' },
  '.cm-content': { padding: 'var(--space-2) 0', caretColor: 'var(--color-text)' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--color-surface)',
    color: 'var(--color-text-muted)',
  },
  '.cm-lineNumbers .cm-gutterElement': { paddingInline: '0 var(--space-2)' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': {
    background: 'var(--color-hover)',
    boxShadow: 'inset 2px 0 var(--color-accent-text)',
  },
  '.cm-tooltip, .cm-panels': {
    border,
    background: 'var(--color-raised)',
    color: 'var(--color-text)',
  },
  '.cm-button, .cm-textfield': {
    border,
    borderRadius: 'var(--radius-small)',
    background: 'var(--color-surface)',
    fontSize: 'inherit',
  },
  // It selects every match, and this editor has one selection.
  '.cm-button[name=select]': { display: 'none' },
  '.cm-searchMatch': { background: 'var(--color-warning-soft)' },
});

export const highlightStyle = HighlightStyle.define([
  {
    tag: [tags.comment, tags.processingInstruction, tags.angleBracket],
    color: 'var(--color-text-muted)',
  },
  { tag: [tags.tagName, tags.className], color: 'light-dark(#1a5fb4, #8ab8ff)' },
  { tag: [tags.attributeName, tags.propertyName], color: 'var(--color-warning)' },
  { tag: [tags.string, tags.number, tags.bool], color: 'var(--color-success)' },
  { tag: [tags.keyword, tags.brace], color: 'light-dark(#8a3ab9, #d6a6ff)' },
]);
