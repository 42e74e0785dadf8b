import type { Editor } from '@tiptap/core';
import type { KeyboardEvent } from 'react';

/** What has been typed once this key is added, or nothing for a key that does not type. */
export function typeAhead(
  typed: string,
  event: KeyboardEvent,
  isMultiline: boolean,
): string | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  if ((ctrlKey || metaKey) && !event.getModifierState('AltGraph')) return undefined;
  if (key === 'Backspace') return typed.slice(0, -1);
  if (key === 'Enter') return isMultiline && !altKey ? `${typed}\n` : undefined;
  return key.length === 1 ? typed + key : undefined;
}

/** Types it at the caret, as text, with a paragraph for each line. */
export function catchUp(editor: Editor, typed: string): void {
  for (const [index, line] of typed.split('\n').entries()) {
    if (index > 0) editor.commands.splitBlock();
    if (line) editor.view.dispatch(editor.state.tr.insertText(line));
  }
}
