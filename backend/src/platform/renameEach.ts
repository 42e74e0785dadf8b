import type { Context } from './context';
import { inTransaction, rehearse, withSavepoint } from './database/transactions';
import { WaystationError } from './errors';

export interface Renaming {
  from: string;
  to: string;
  /** Why it keeps its name. */
  problem?: string;
}

interface Renamer {
  items: readonly { id: string; name: string }[];
  encode(name: string): string;
  rename(context: Context, input: { id: string; name: string }): Promise<unknown>;
  dryRun?: boolean | null;
}

/** Gives each item its name as it is encoded now. One that is taken, or that a hook refuses, holds up no other. */
export function renameEach(
  outer: Context,
  { items, encode, rename, dryRun }: Renamer,
): Promise<Renaming[]> {
  return (dryRun ? rehearse : inTransaction)(outer, async (context) => {
    const renamings: Renaming[] = [];
    for (const { id, name: from } of items) {
      const to = encode(from);
      if (to === from) continue;
      try {
        await withSavepoint(context.db, () => rename(context, { id, name: to }));
        renamings.push({ from, to });
      } catch (error) {
        if (!(error instanceof WaystationError)) throw error;
        renamings.push({ from, to, problem: error.message });
      }
    }
    return renamings;
  });
}
