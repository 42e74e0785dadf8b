import type { Context } from '../../platform/context';
import type { StationLink } from '../notices/stationLink';

/** What a run is called while it is under way, and after: "Publishing", "Published". */
export interface BulkWords {
  doing: string;
  done: string;
}

export interface Refusal {
  id: string;
  message: string;
}

export interface BulkItem {
  id: string;
  title: string;
  link: StationLink;
}

export interface BulkOutcome {
  doneCount: number;
  /** Items that were left out, whole or in part. For all others there was nothing to do. */
  refusals?: readonly Refusal[];
}

/** Work that a worker does for many items, a few at a time, with the rights of whoever asked. */
export interface BulkTask<Input = unknown> {
  /** Stored with each run, as `<plugin>.<verb>`. */
  name: string;
  /** Runs in a transaction. If it throws, each item is tried by itself, and an error is its refusal. */
  run(context: Context, itemIds: readonly string[], input: Input): Promise<BulkOutcome>;
  /** Names those of some refused items that the caller may see. */
  describe(context: Context, itemIds: readonly string[], input: Input): Promise<BulkItem[]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** Each is started with `startBulkRun`, and shown by the portal's `BulkRuns`. */
    bulkTasks?: readonly BulkTask[];
  }
}

export function findBulkTask({ plugins }: Context, name: string): BulkTask | undefined {
  return plugins.flatMap(({ bulkTasks = [] }) => bulkTasks).find((task) => task.name === name);
}
