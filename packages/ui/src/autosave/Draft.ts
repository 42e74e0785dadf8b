import isEqual from 'react-fast-compare';

/** What the server holds. */
export interface Saved<Values> {
  values: Values;
  revision: number;
}

export type FieldName<Values> = keyof Values & string;

/** A changed field, as it is kept over a reload. */
export interface UnsavedField {
  value?: unknown;
  /** What the server may hold unless someone else has changed it. None for a conflict. */
  bases: { value?: unknown }[];
}

/**
 * A person's edits, laid over what the server holds. It merges field by field, and never replaces
 * text that is not saved yet.
 */
export class Draft<Values extends object> {
  values: Values;
  saved: Saved<Values>;
  /** Fields that someone else changed too. Their side is in `saved`. */
  readonly conflicts = new Set<FieldName<Values>>();
  /**
   * Each saved value as it was typed. The server may tidy what it stores, and putting that back
   * into an input would take the space from under the caret.
   */
  #accepted: Values;
  /** Values whose save got no answer. One may have been stored, and is then not someone else's. */
  readonly #unanswered = new Map<FieldName<Values>, Set<unknown>>();

  constructor(saved: Saved<Values>) {
    this.saved = saved;
    this.values = saved.values;
    this.#accepted = saved.values;
  }

  get changedFields(): FieldName<Values>[] {
    return fieldsOf(this.values).filter((field) => this.#isChanged(field));
  }

  edit(changes: Partial<Values>): void {
    this.values = { ...this.values, ...changes };
    for (const field of fieldsOf(changes)) {
      if (isEqual(changes[field], this.saved.values[field])) this.conflicts.delete(field);
    }
  }

  /** `sending` are the changes of a save that is under way. */
  describeUnsaved(sending: Partial<Values>): Record<string, UnsavedField> {
    const fields = new Set([...this.changedFields, ...fieldsOf(sending)]);
    const entries = [...fields].map((field) => {
      const bases = [
        this.saved.values[field],
        ...(this.#unanswered.get(field) ?? []),
        ...(field in sending ? [sending[field]] : []),
      ];
      const known = this.conflicts.has(field) ? [] : bases.map((value) => ({ value }));
      return [field, { value: this.values[field], bases: known }];
    });
    return Object.fromEntries(entries);
  }

  /** Lays what an earlier visit left unsaved over what the server holds now. */
  restore(unsaved: Record<string, UnsavedField>): void {
    for (const [name, { value, bases }] of Object.entries(unsaved)) {
      const field = name as FieldName<Values>;
      const stored = this.saved.values[field];
      if (isEqual(value, stored)) continue;
      this.values = { ...this.values, [field]: value };
      if (!bases.some((base) => isEqual(base.value, stored))) this.conflicts.add(field);
    }
  }

  markUnanswered(sent: Partial<Values>): void {
    for (const field of fieldsOf(sent)) {
      this.#unanswered.set(field, new Set(this.#unanswered.get(field)).add(sent[field]));
    }
  }

  /** Takes in the answer to a save. */
  accept(sent: Partial<Values>, answer: Saved<Values>): void {
    const values = { ...this.saved.values };
    for (const field of fieldsOf(sent)) {
      values[field] = answer.values[field];
      this.#unanswered.delete(field);
    }
    this.saved = { ...this.saved, values };
    this.#accepted = { ...this.#accepted, ...sent };
    this.merge(answer);
  }

  /** Takes in what the server holds now. An answer that was overtaken on its way is ignored. */
  merge(incoming: Saved<Values>): void {
    if (incoming.revision < this.saved.revision) return;
    // A field that has gone, such as a block that someone removed, is one that became undefined.
    for (const field of fieldsOf({ ...this.saved.values, ...incoming.values })) {
      const theirs = incoming.values[field];
      if (isEqual(theirs, this.saved.values[field])) continue;

      const ours = [this.values[field], ...(this.#unanswered.get(field) ?? [])];
      if (ours.some((value) => isEqual(value, theirs))) this.conflicts.delete(field);
      else if (this.#isChanged(field)) this.conflicts.add(field);
      else this.values = { ...this.values, [field]: theirs };
      this.#accepted = { ...this.#accepted, [field]: theirs };
      this.#unanswered.delete(field);
    }
    this.saved = incoming;
  }

  #isChanged(field: FieldName<Values>): boolean {
    // Typing back to the saved text still needs a save when an unanswered one may have replaced it.
    return !isEqual(this.values[field], this.#accepted[field]) || this.#unanswered.has(field);
  }
}

export function fieldsOf<Values extends object>(values: Values): FieldName<Values>[] {
  return Object.keys(values) as FieldName<Values>[];
}
