import type { InferType, ObjectSchema } from 'yup';
import type { Context } from '../../platform/context';

/** One line of a bundle, with its number in the file. */
export type BundleLine<Line> = Line & { lineNumber: number };

/** What the lines of one import share. */
export interface ImportRun {
  /** Publish every page and translation, as if each line asked for it. */
  publishAll: boolean;
  warn(line: { lineNumber: number }, message: string): void;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Yup's own bound for object schemas.
type LineSchema = ObjectSchema<any>;

export interface BundleKind<Schema extends LineSchema = LineSchema> {
  kind: string;
  /** Several plugins may read one kind. A property that none of their schemas has is an error. */
  schema: Schema;
  /** Properties, at any depth, whose values are names that match in any letter case. */
  caseless?: readonly string[];
  /** Two lines with the same identity are an error. */
  identify?(line: InferType<Schema>): string;
  /** Kinds are imported in the order of their plugins. This one waits for all the others. */
  runsLast?: boolean;
  /** Gets all lines of its kind, inside the import's transaction. */
  import(context: Context, lines: BundleLine<InferType<Schema>>[], run: ImportRun): Promise<void>;
  /**
   * Gives a line for each thing that is stored, without its `kind`. If the kind is a localizable
   * type's name too, the translations are exported with it, so its lines must keep their ids.
   */
  export?(context: Context): Promise<InferType<Schema>[]>;
}

/** Another way to write what a bundle's lines say. */
export interface BundleFormat {
  recognizes(bytes: Buffer): boolean;
  /** The lines, without a header, each with the number that a message about it names. */
  read(context: Context, bytes: Buffer): Promise<[number, object][]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** The kinds of line that the plugin reads from a content bundle. */
    bundleKinds?: readonly BundleKind[];
    bundleFormats?: readonly BundleFormat[];
  }
}

/**
 * Declares a kind of line for content bundles, typed by its schema.
 *
 * @example
 * const termLines = defineBundleKind({
 *   kind: 'term',
 *   schema: object({ text: string().required() }),
 *   async import(context, lines) {
 *     for (const line of lines) await atLine(line, () => createTerm(context, line));
 *   },
 * });
 */
export function defineBundleKind<Schema extends LineSchema>(kind: BundleKind<Schema>): BundleKind {
  return kind;
}
