import { isUtf8 } from 'node:buffer';
import { canonicalSlug } from '@waystation/content';
import { ValidationError } from 'yup';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { quoted } from '../../platform/messages';
import { validate, typeNames } from '../../platform/validation';
import { bundleVersion } from './bundleFormat';
import type { BundleKind, BundleLine } from './bundleKind';
import { badBundle, type LineMessage } from './lineErrors';

const maxProblems = 20;
const newline = 0x0a;

type Line = BundleLine<{ kind: string }>;
type Properties = Record<string, unknown>;

function refuse(message: string): never {
  throw new WaystationError('INVALID_INPUT', message);
}

function* splitLines(bytes: Buffer): Generator<[number, Buffer]> {
  for (let start = 0, number = 1; start < bytes.length; number++) {
    const found = bytes.indexOf(newline, start);
    const end = found === -1 ? bytes.length : found;
    yield [number, bytes.subarray(start, end)];
    start = end + 1;
  }
}

function parseLine(bytes: Buffer): Properties | undefined {
  if (!isUtf8(bytes)) refuse('This is not UTF-8 text.');
  // Trimming also takes a byte-order mark and a carriage return.
  const text = bytes.toString().trim();
  if (text === '') return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.toWellFormed();
    refuse(`This is not valid JSON (${cause}). Each line must be one whole JSON object.`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse('Each line must be one JSON object.');
  }
  validate(value);
  return value as Properties;
}

function checkHeader({ kind, version }: Properties): void {
  if (kind !== 'bundle')
    refuse(`A bundle starts with {"kind":"bundle","version":${bundleVersion}}.`);
  if (version === bundleVersion) return;
  refuse(
    typeof version === 'number' && version > bundleVersion
      ? `This bundle has version ${version}, and this release reads version ${bundleVersion}. Upgrade to import it.`
      : `The bundle's "version" must be the number ${bundleVersion}.`,
  );
}

/** Yup's own words for these are meant for programmers, and repeat the whole value. */
function describe({ type, path, message, params }: ValidationError): string {
  if (type === 'typeError') return `"${path}" must be ${typeNames[String(params?.type)]}.`;
  if (type === 'nullable') return `"${path}" cannot be null.`;
  if (type === 'optionality') return `"${path}" is missing.`;
  if (type === 'oneOf') return `"${path}" must be one of ${params?.values}.`;
  const namesItsPlace = !path || message.replace(/^"/, '').startsWith(path);
  return namesItsPlace ? message : `"${path}": ${message}`;
}

function withCanonicalNames(value: unknown, caseless: readonly string[], isName = false): unknown {
  if (typeof value === 'string') return isName ? canonicalSlug(value.trim()) : value;
  if (Array.isArray(value)) return value.map((item) => withCanonicalNames(item, caseless, isName));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      withCanonicalNames(item, caseless, caseless.includes(key)),
    ]),
  );
}

function checkShape(line: Properties, readers: readonly BundleKind[]): void {
  const known = ['kind', ...readers.flatMap(({ schema }) => Object.keys(schema.fields))];
  const unknown = Object.keys(line).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const names = [...new Set(known)].join(', ');
    refuse(`A ${line.kind} has no property ${quoted(unknown)}. It can have: ${names}.`);
  }
  try {
    for (const { schema } of readers) schema.validateSync(line, { strict: true });
  } catch (error) {
    if (error instanceof ValidationError) refuse(describe(error));
    throw error;
  }
}

/** Checks everything that needs no database, and gives the lines by kind. */
export function readBundle(bytes: Buffer, kinds: readonly BundleKind[]): Map<string, Line[]> {
  return checkLines(splitLines(bytes), kinds);
}

/** The same for lines that were read from another format. */
export function readConverted(
  lines: readonly [number, object][],
  kinds: readonly BundleKind[],
): Map<string, Line[]> {
  const all: [number, object][] = [[1, { kind: 'bundle', version: bundleVersion }], ...lines];
  return checkLines(
    all.map(([number, line]) => [number, Buffer.from(JSON.stringify(line))]),
    kinds,
  );
}

function checkLines(
  texts: Iterable<[number, Buffer]>,
  kinds: readonly BundleKind[],
): Map<string, Line[]> {
  const readersByKind = groupBy(kinds, ({ kind }) => kind);
  const firstSeenAt = new Map<string, number>();
  const lines: Line[] = [];
  const problems: LineMessage[] = [];
  let hasHeader = false;

  function readLine(written: Properties, lineNumber: number): Line {
    const kind = typeof written.kind === 'string' ? written.kind.trim().toLowerCase() : undefined;
    const readers = readersByKind.get(kind ?? '');
    if (!kind || !readers) {
      const given = kind ? `There is no kind ${quoted(kind)}.` : 'It has no "kind".';
      refuse(`${given} A line is one of: ${[...readersByKind.keys()].join(', ')}.`);
    }
    const caseless = readers.flatMap((reader) => reader.caseless ?? []);
    const line = withCanonicalNames(written, caseless) as Properties;
    checkShape(line, readers);
    const name = readers[0]?.identify?.(line);
    const earlier = name === undefined ? undefined : firstSeenAt.get(`${kind} ${name}`);
    if (earlier) refuse(`The ${kind} "${name}" is already on line ${earlier}.`);
    firstSeenAt.set(`${kind} ${name}`, lineNumber);
    return { ...line, kind, lineNumber };
  }

  for (const [lineNumber, text] of texts) {
    try {
      const line = parseLine(text);
      if (!line) continue;
      if (hasHeader) lines.push(readLine(line, lineNumber));
      else checkHeader(line);
      hasHeader = true;
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      problems.push({ lineNumber, message: error.message });
      if (!hasHeader || problems.length === maxProblems) break;
    }
  }
  if (problems.length > 0) throw badBundle(problems);
  if (!hasHeader) throw badBundle([{ lineNumber: 1, message: 'The bundle is empty.' }]);
  return groupBy(lines, ({ kind }) => kind);
}
