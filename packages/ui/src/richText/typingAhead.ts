import type { Editor } from '@tiptap/core';
import { useEffect, useRef, useState, type KeyboardEvent, type RefObject } from 'react';

/** A copy of the clipboard, which can be read only during its event. */
interface Paste {
  text: string;
  html: string;
  files: File[];
}

/** A character, or a paste. */
export type Stroke = string | Paste;

interface TypingAhead {
  /** For the element that stands in for the editor. */
  field: RefObject<HTMLDivElement | null>;
  strokes: readonly Stroke[];
  /** The strokes as plain text, to show meanwhile. */
  text: string;
  keepKey: (event: KeyboardEvent) => void;
  clear: () => void;
}

function characterOf(event: KeyboardEvent, isMultiline: boolean): string | undefined {
  if (event.key === 'Enter') return isMultiline && !event.altKey ? '\n' : undefined;
  return event.key.length === 1 ? event.key : undefined;
}

/** A field looks ready before its editor has arrived, so it keeps what it gets while `isWaiting`. */
export function useTypingAhead(isWaiting: boolean, isMultiline: boolean): TypingAhead {
  const field = useRef<HTMLDivElement>(null);
  const [strokes, setStrokes] = useState<readonly Stroke[]>([]);

  useEffect(() => {
    if (!isWaiting) return undefined;
    function keepPaste(event: ClipboardEvent): void {
      const data = event.clipboardData;
      if (!data || document.activeElement !== field.current) return;
      event.preventDefault();
      const [text, html] = [data.getData('text/plain'), data.getData('text/html')];
      const paste = { text, html, files: Array.from(data.files) };
      setStrokes((earlier) => [...earlier, paste]);
    }
    // Where nothing is editable, a paste may go to the body and not to what has the focus.
    document.addEventListener('paste', keepPaste);
    return () => document.removeEventListener('paste', keepPaste);
  }, [isWaiting]);

  function keepKey(event: KeyboardEvent): void {
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (!isWaiting || isCommand) return;
    const character = characterOf(event, isMultiline);
    if (character) setStrokes([...strokes, character]);
    else if (event.key === 'Backspace') setStrokes(strokes.slice(0, -1));
    else return;
    event.preventDefault();
  }

  return {
    field,
    strokes,
    text: strokes.map((stroke) => (typeof stroke === 'string' ? stroke : stroke.text)).join(''),
    keepKey,
    clear: () => strokes.length > 0 && setStrokes([]),
  };
}

function pasteAgain({ view }: Editor, { text, html, files }: Paste): void {
  const byType: Record<string, string> = { 'text/plain': text, 'text/html': html };
  const clipboardData = { files, getData: (type: string) => byType[type] ?? '' };
  const event = Object.assign(new Event('paste'), { clipboardData }) as unknown as ClipboardEvent;
  if (html) view.pasteHTML(html, event);
  else view.pasteText(text, event);
}

/** Gives the editor, at its caret, what came before it. */
export function catchUp(editor: Editor, strokes: readonly Stroke[]): void {
  for (const stroke of strokes) {
    if (typeof stroke !== 'string') pasteAgain(editor, stroke);
    else if (stroke === '\n') editor.commands.splitBlock();
    else editor.view.dispatch(editor.state.tr.insertText(stroke));
  }
}
