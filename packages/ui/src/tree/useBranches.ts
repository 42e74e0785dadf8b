import { useCallback, useState } from 'react';
import type { Outline, TreeItem } from './Outline';

interface Branches {
  isOpen: (item: TreeItem) => boolean;
  setOpen: (id: string, isOpen: boolean) => void;
  setAllOpen: (isOpen: boolean) => void;
}

/** A tree of more items than this starts with its branches closed. */
const mostToStartOpen = 200;

/** Which branches are open. The way to `selectedId` opens whenever that changes or moves. */
export function useBranches(outline: Outline<TreeItem>, selectedId?: string): Branches {
  const [{ usually, chosen }, setState] = useState(() => ({
    usually: outline.size <= mostToStartOpen,
    chosen: new Map<string, boolean>(),
  }));
  const setEach = (ids: readonly string[], isOpen: boolean): void =>
    setState((state) => ({
      ...state,
      chosen: new Map([...state.chosen, ...ids.map((id) => [id, isOpen] as const)]),
    }));

  const trail = outline.trailOf(selectedId).map(({ id }) => id);
  const [revealed, setRevealed] = useState('');
  if (revealed !== trail.join()) {
    setRevealed(trail.join());
    setEach(trail.slice(0, -1), true);
  }

  return {
    isOpen: useCallback(
      ({ id, isHeading = false }) => chosen.get(id) ?? (usually || isHeading),
      [usually, chosen],
    ),
    setOpen: (id, isOpen) => setEach([id], isOpen),
    setAllOpen: (isOpen) => setState({ usually: isOpen, chosen: new Map() }),
  };
}
