import type { Context } from '../../platform/context';
import { invalidField, type WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { StationLink } from '../notices/stationLink';
import type { Snapshot, Subject, TypedSubject } from './subject';

export interface Published<Content> extends Snapshot<Content> {
  /** False where just this is live already. */
  isChange: boolean;
  /** It goes live because something that shows it does. */
  isCompanion: boolean;
}

/** A subject that is not live, and has to go live when `of` does. */
export interface Companion extends TypedSubject {
  of: Subject;
}

/**
 * What `publish` and `unpublish` need of a type. The preview of a release also calls `goLive`
 * and `goOffline`, in a transaction that is rolled back.
 */
export interface Publishable<Content = unknown> {
  type: string;
  /** To publish and unpublish. */
  permission: string;
  /** It has versions, but no approval, check-out or schedule. */
  isPublishedOnly?: boolean;
  /** Throws for a snapshot that breaks the type's rules. It writes nothing. */
  check?(context: Context, snapshots: readonly Snapshot<Content>[]): Promise<void>;
  companionsOf?(context: Context, snapshots: readonly Snapshot<Content>[]): Promise<Companion[]>;
  /** Puts snapshots where the live site reads them. */
  goLive(context: Context, snapshots: readonly Published<Content>[]): Promise<void>;
  /** Left out where something must always be live. */
  goOffline?(context: Context, subjects: readonly Subject[]): Promise<void>;
}

/** A subject as a caller names it. Without a locale, it is the source. */
export interface SubjectKey {
  subjectId: string;
  locale?: string | null;
}

export interface FoundSubject extends TypedSubject {
  title: string;
  /** Where it is edited. */
  link: StationLink;
}

/** What publishing a subject would put live now. */
export interface Composition<Content = unknown> extends Subject {
  /** Absent while nothing can be published. */
  content?: Content;
  /** Why it is not ready. Where there is `content` all the same, a publisher may overrule this. */
  obstacle?: WaystationError;
}

/** One field of a version, for comparing. */
export interface LabelledText {
  /** The same for this field in every version. */
  key: string;
  label: string;
  text: string;
  /** What `text` was made from. It is shown when only that differs. */
  markup?: string;
  /** The text's language, where that is not the subject's. */
  locale?: string;
  isCode?: boolean;
}

/** A kind of thing that has versions and is published. Its methods check no permission. */
export interface WorkflowType<Content = unknown> extends Publishable<Content> {
  /** What people call one, in lower case. */
  noun: string;
  /** To see drafts and versions. */
  readPermission: string;
  editPermission: string;
  staysOutOfReleases?: boolean;
  /** Leaves out what does not exist. With `lock`, nobody else writes them until the transaction ends. */
  find(
    context: Context,
    keys: readonly SubjectKey[],
    options?: { lock?: boolean },
  ): Promise<FoundSubject[]>;
  /** With `together`, they are to go live at once, so one may build on the draft of another. */
  compose(
    context: Context,
    subjects: readonly Subject[],
    options?: { together?: boolean },
  ): Promise<Composition<Content>[]>;
  /** The work as it stands, ready or not. */
  readDraft(context: Context, subject: Subject): Promise<Content>;
  /** Makes a version's content the draft of a locked subject. Nothing goes live. */
  restore(context: Context, snapshot: Snapshot<Content>): Promise<void>;
  /** The fields of each of `contents`, which are about to be compared, in reading order. */
  fieldsOf(
    context: Context,
    subject: Subject,
    contents: readonly Content[],
  ): Promise<LabelledText[][]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** Types that get history, approval, schedules and check-out, and can be part of a release. */
    workflowTypes?: readonly WorkflowType[];
  }
}

export function workflowTypesOf({ plugins }: Context): WorkflowType[] {
  return plugins.flatMap(({ workflowTypes = [] }) => workflowTypes);
}

export function workflowTypeOf(context: Context, name: string): WorkflowType {
  const types = workflowTypesOf(context);
  const found = types.find(({ type }) => type === name);
  if (found) return found;
  const known = types.map(({ type }) => type).join(', ');
  throw invalidField('type', `${quoted(name)} has no workflow. These have one: ${known}.`);
}
