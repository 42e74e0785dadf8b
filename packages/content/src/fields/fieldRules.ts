import type { Field, Settings } from './field';

/** What a kind of value may be. */
export interface FieldRules<Value = unknown> {
  /** Stored in columns, so it must never change. */
  name: string;
  title: string;
  /** What each column of this type can set. The portal draws its form from these. */
  settings?: readonly Field[];
  /** Says why a value that is not empty cannot be stored at all. */
  refuse(value: unknown, settings: Settings): string | undefined;
  /** Says why a stored value cannot go live. A draft may keep it. */
  check?(value: Value, settings: Settings): string | undefined;
  /** What a new page or document starts with. */
  defaultValue?(settings: Settings): Value | undefined;
}
