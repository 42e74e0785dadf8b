import type { PageParts } from '@waystation/content';
import { useLatest, type Autosave } from '@waystation/ui';
import { useEffect, useState } from 'react';
import { inverseOf, keepingText, type Edits } from './arranging';

export interface Arrangement {
  /** Adds, moves or removes blocks as one step. `summary` is read out, and names the step. */
  arrange(edits: Edits, summary: string): void;
  undo?: () => void;
  redo?: () => void;
  /** What was done last. */
  announcement: string;
}

interface Step {
  edits: Edits;
  summary: string;
}

const maxSteps = 200;

/** The history of a page's blocks. Text has a history of its own in each input. */
export function useArrangement(autosave: Autosave<PageParts>): Arrangement {
  const [history, setHistory] = useState({
    past: [] as Step[],
    future: [] as Step[],
    announcement: '',
  });
  const { past, future, announcement } = history;

  /** Gives the step that takes this one back. */
  function take({ edits, summary }: Step): Step {
    const back = inverseOf(edits, autosave.values);
    autosave.edit(keepingText(edits, autosave.values));
    return { edits: back, summary };
  }

  const [last, next] = [past.at(-1), future.at(-1)];
  const arrangement: Arrangement = {
    announcement,
    arrange: (edits, summary) =>
      setHistory({
        past: [...past, take({ edits, summary })].slice(-maxSteps),
        future: [],
        announcement: summary,
      }),
    undo:
      last &&
      (() =>
        setHistory({
          past: past.slice(0, -1),
          future: [...future, take(last)],
          announcement: `Undone: ${last.summary}`,
        })),
    redo:
      next &&
      (() =>
        setHistory({
          past: [...past, take(next)],
          future: future.slice(0, -1),
          announcement: next.summary,
        })),
  };

  const latest = useLatest(arrangement);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const isTyping = (event.target as Element).closest(
        'input, textarea, [role=textbox], [role$=dialog]',
      );
      if (isTyping || !(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key)) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? latest.current.redo : latest.current.undo)?.();
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [latest]);

  return arrangement;
}
