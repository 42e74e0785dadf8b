import { useRef, useState, type KeyboardEvent } from 'react';
import type { Outline, Place, Step, TreeItem } from './Outline';
import type { TreeRow } from './treeRows';

interface TreeKeyOptions {
  outline: Outline<TreeItem>;
  rows: readonly TreeRow<TreeItem>[];
  /** Of the row that has the cursor, or -1. */
  index: number;
  goTo: (item: TreeItem) => void;
  setOpen: (id: string, isOpen: boolean) => void;
  onMove?: (id: string, place: Place) => void;
}

const steps: Record<string, Step> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'out',
  ArrowRight: 'in',
};

const rowsInPage = 15;
const typingPauseMs = 700;

/** The keys of the ARIA tree pattern, and two ways to move a row: Alt with an arrow, or cut and paste. */
export function useTreeKeys({ outline, rows, index, goTo, setOpen, onMove }: TreeKeyOptions): {
  cutId?: string;
  onKeyDown: (event: KeyboardEvent) => void;
} {
  const [cutId, setCutId] = useState<string>();
  const typed = useRef({ text: '', at: 0 });
  const row = rows[index];

  function goToRow(wanted: number): void {
    const target = rows[Math.max(0, Math.min(wanted, rows.length - 1))];
    if (target) goTo(target.item);
  }

  function typeAhead({ key, timeStamp }: KeyboardEvent): void {
    const before = timeStamp - typed.current.at < typingPauseMs ? typed.current.text : '';
    const text = before + key.toLowerCase();
    typed.current = { text, at: timeStamp };
    const start = Math.max(0, before ? index : index + 1);
    const found = [...rows.slice(start), ...rows.slice(0, start)].find(({ item }) =>
      item.label.toLowerCase().startsWith(text),
    );
    if (found) goTo(found.item);
  }

  function plainAction(event: KeyboardEvent): (() => void) | undefined {
    const parent = outline.find(row?.item.parentId);
    const actions: Record<string, (() => void) | undefined> = {
      ArrowUp: () => goToRow(index - 1),
      ArrowDown: () => goToRow(index + 1),
      PageUp: () => goToRow(index - rowsInPage),
      PageDown: () => goToRow(index + rowsInPage),
      Home: () => goToRow(0),
      End: () => goToRow(rows.length - 1),
      ArrowLeft: () => (row?.isOpen ? setOpen(row.item.id, false) : parent && goTo(parent)),
      ArrowRight: () => (row?.isOpen ? goToRow(index + 1) : row && setOpen(row.item.id, true)),
      Enter: () => row && setOpen(row.item.id, !row.isOpen),
      Escape: cutId ? () => setCutId(undefined) : undefined,
    };
    return event.key.length === 1 ? () => typeAhead(event) : actions[event.key];
  }

  function moveAction({ key, altKey }: KeyboardEvent): (() => void) | undefined {
    if (!onMove || !row) return undefined;
    const { id, isHeading } = row.item;
    const step = altKey ? steps[key] : undefined;
    if (step) {
      const place = outline.placeAfterStep(id, step);
      return () => place && onMove(id, place);
    }
    if (altKey) return undefined;
    if (key.toLowerCase() === 'x' && !isHeading) return () => setCutId(id);
    if (key.toLowerCase() !== 'v' || !cutId || outline.contains(cutId, id)) return undefined;
    return () => {
      onMove(cutId, outline.placeAt(cutId, 'on', id));
      setCutId(undefined);
    };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey;
    const action = isPlain ? plainAction(event) : moveAction(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  return { cutId: outline.find(cutId)?.id, onKeyDown };
}
