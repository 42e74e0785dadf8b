import { useLayoutEffect, useRef } from 'react';
import type { Rows } from './useRows';

/** How far away a row is looked for. Further than that, it has gone or was itself re-sorted. */
const reach = 50;

function distanceTo(rows: Rows<{ id: string }>, id: string, from: number): number | undefined {
  for (let distance = 0; distance <= reach; distance += 1) {
    if (rows.at(from + distance)?.id === id) return distance;
    if (rows.at(from - distance)?.id === id) return -distance;
  }
  return undefined;
}

/** Calls `onMoved` when the list was read again, and the rows that stood at `index` stand elsewhere. */
export function useRowAnchor(
  rows: Rows<{ id: string }>,
  view: string,
  index: number | undefined,
  onMoved: (distance: number) => void,
): void {
  const last = useRef<{ view: string; index: number; ids: (string | undefined)[] }>(undefined);
  useLayoutEffect(() => {
    const before = last.current;
    const isAnchored = index !== undefined && !rows.isOutdated;
    last.current = isAnchored
      ? { view, index, ids: [0, 1, 2].map((step) => rows.at(index + step)?.id) }
      : undefined;
    if (!isAnchored || before?.view !== view) return;

    // One row may have been deleted, or edited to the top. Its neighbours tell where the place went.
    const [first, second, third] = before.ids.map((id, step) =>
      id === undefined ? undefined : distanceTo(rows, id, before.index + step),
    );
    const distance = second !== undefined && second === third ? second : first;
    if (!distance) return;
    last.current = undefined;
    onMoved(distance);
  });
}
