import { useLayoutEffect } from 'react';
import { confirm } from '../overlays/confirm';
import { Store, useStore } from '../Store';
import type { SaveStatus } from './Autosaver';

/** What the portal needs of an autosaver, whatever its fields. */
interface TrackedDraft {
  state: { get: () => { status: SaveStatus }; subscribe: (listener: () => void) => () => void };
  flush: () => Promise<boolean>;
  discard: () => void;
  setComposing: (isComposing: boolean) => void;
}

// A router takes one blocker only, and a station may hold hundreds of drafts, so they meet here.
const drafts = new Map<string, { draft: TrackedDraft; holders: number; unsubscribe: () => void }>();
const unsentForms = new Set<object>();
const overallStatus = new Store<SaveStatus>('saved');

const byUrgency: SaveStatus[] = ['refused', 'retrying', 'saving', 'conflict', 'invalid'];
const patienceMs = 5000;

function allDrafts(): TrackedDraft[] {
  return [...drafts.values()].map(({ draft }) => draft);
}

function takeStock(): void {
  const statuses = new Set<SaveStatus>();
  for (const [key, { draft, holders, unsubscribe }] of drafts) {
    const { status } = draft.state.get();
    statuses.add(status);
    if (holders === 0 && status === 'saved') {
      unsubscribe();
      drafts.delete(key);
    }
  }
  overallStatus.set(byUrgency.find((status) => statuses.has(status)) ?? 'saved');
}

export function findDraft(key: string): TrackedDraft | undefined {
  return drafts.get(key)?.draft;
}

/** A draft changes with every key, and its status seldom. */
function followStatus({ state }: TrackedDraft): () => void {
  let counted: SaveStatus | undefined;
  return state.subscribe(() => {
    if (state.get().status === counted) return;
    counted = state.get().status;
    takeStock();
  });
}

/** A draft that is let go with unsaved text stays here, still saving, until it is found again. */
export function holdDraft(key: string, draft: TrackedDraft): () => void {
  const entry = drafts.get(key) ?? { draft, holders: 0, unsubscribe: followStatus(draft) };
  drafts.set(key, entry);
  entry.holders += 1;
  return () => {
    entry.holders -= 1;
    if (draft.state.get().status !== 'saved') void draft.flush();
    else if (entry.holders === 0) {
      entry.unsubscribe();
      drafts.delete(key);
    }
  };
}

export function setComposing(isComposing: boolean): void {
  for (const draft of allDrafts()) draft.setComposing(isComposing);
}

/** Whether any draft or form on the screen holds something that is not saved. */
export function hasUnsavedWork(): boolean {
  return overallStatus.get() !== 'saved' || unsentForms.size > 0;
}

/** The most urgent status among all drafts. */
export function useSaveStatus(): SaveStatus {
  return useStore(overallStatus);
}

/** Saves every draft now, and tells whether that left nothing unsaved. */
export async function flushSaves(): Promise<boolean> {
  const results = await Promise.all(allDrafts().map((draft) => draft.flush()));
  return results.every(Boolean);
}

export function discardUnsavedWork(): void {
  for (const draft of allDrafts()) {
    if (draft.state.get().status !== 'saved') draft.discard();
  }
  unsentForms.clear();
}

/** Saves what can be saved, and asks before the rest is lost. Answers whether to go ahead. */
export async function confirmLeaving(): Promise<boolean> {
  await Promise.race([flushSaves(), new Promise((resolve) => setTimeout(resolve, patienceMs))]);
  if (!hasUnsavedWork()) return true;

  const isLeaving = await confirm({
    title: 'Leave without saving?',
    message: 'Some of what you typed is not saved. It will be lost if you leave now.',
    cancelLabel: 'Stay',
    confirmLabel: 'Discard and leave',
    tone: 'danger',
  });
  if (isLeaving) discardUnsavedWork();
  return isLeaving;
}

/** Guards against leaving while a form that does not save by itself has something in it. */
export function useLeaveGuard(isUnsaved: boolean): void {
  useLayoutEffect(() => {
    if (!isUnsaved) return;
    const form = {};
    unsentForms.add(form);
    return () => void unsentForms.delete(form);
  }, [isUnsaved]);
}
