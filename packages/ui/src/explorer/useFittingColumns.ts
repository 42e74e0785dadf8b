import { useSyncExternalStore } from 'react';

const roomyFrom = 1200;

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** All columns, or in a narrow window those that are not secondary. */
export function useFittingColumns<Column extends { isSecondary?: boolean }>(
  columns: readonly Column[],
): readonly Column[] {
  const isRoomy = useSyncExternalStore(onResize, () => innerWidth >= roomyFrom);
  return isRoomy ? columns : columns.filter(({ isSecondary }) => !isSecondary);
}
