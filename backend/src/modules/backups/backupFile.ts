// A backup is gzipped JSON Lines: a header, batches of rows, and the SHA-256 of all that.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import semver from 'semver';
import type { AppliedMigration } from '../../platform/database/migrate';
import { WaystationError } from '../../platform/errors';
import { productVersion } from '../../platform/productFiles';

export const backupVersion = 1;

export interface Table {
  /** With its schema, and quoted for SQL, as the names of its columns are. */
  name: string;
  columns: { name: string; type: string }[];
}

export interface QueuedJob {
  task: string;
  payload: unknown;
  queue: string | null;
  runAt: string;
  maxAttempts: number;
  key: string | null;
  priority: number;
}

export interface BackupHeader {
  kind: 'waystation-backup';
  version: number;
  release: string;
  takenAt: string;
  installationId: string;
  /** With their SQL, so that a restore needs neither the plugins nor the release that ran them. */
  migrations: AppliedMigration[];
  tables: Table[];
  sequences: { name: string; value: string }[];
}

/** A row holds PostgreSQL's text form of each value, in the order of the header's columns. */
export type BackupPart =
  | BackupHeader
  | { kind: 'rows'; table: string; rows: (string | null)[][] }
  | { kind: 'jobs'; jobs: QueuedJob[] };

/** The parts come as JSON, since PostgreSQL writes most of them. */
export async function* backupLines(parts: AsyncIterable<string>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const part of parts) {
    hash.update(`${part}\n`);
    yield `${part}\n`;
  }
  yield `${JSON.stringify({ kind: 'end', sha256: hash.digest('hex') })}\n`;
}

/** Not `readline`, which also breaks at the Unicode separators that JSON leaves as they are. */
async function* linesOf(input: Readable): AsyncGenerator<string> {
  let started = '';
  for await (const text of input.setEncoding('utf8')) {
    const [rest, ...further] = (text as string).split('\n');
    started += rest;
    for (const next of further) {
      yield started;
      started = next;
    }
  }
  if (started) yield started;
}

function refused(file: string, reason: string): WaystationError {
  return new WaystationError('INVALID_INPUT', `${file} ${reason}`);
}

function checkHeader(file: string, { kind, version, release }: BackupHeader): void {
  if (kind !== 'waystation-backup') throw refused(file, 'is not a backup of Waystation.');
  if (version > backupVersion || semver.gt(release, productVersion))
    throw refused(file, `was written by a newer release (${release}). Upgrade to restore it.`);
}

/** It fails at the end if anything was wrong, so nothing that it gives may be kept until then. */
export async function* readBackupFile(file: string): AsyncGenerator<BackupPart> {
  // A failure reaches whoever reads the last stream.
  const input = pipeline(createReadStream(file), createGunzip(), () => undefined);
  const hash = createHash('sha256');
  let [isFirst, isWhole] = [true, false];
  try {
    for await (const line of linesOf(input)) {
      const part = JSON.parse(line);
      if (isFirst) checkHeader(file, part);
      isFirst = false;
      isWhole = part.kind === 'end' && part.sha256 === hash.copy().digest('hex');
      hash.update(`${line}\n`);
      if (part.kind !== 'end') yield part;
    }
  } catch (error) {
    if (error instanceof WaystationError || 'syscall' in Object(error)) throw error;
    const what = isFirst ? 'is damaged, or is not a backup of Waystation' : 'is damaged';
    throw refused(file, `${what} (${(error as Error).message}).`);
  } finally {
    input.destroy();
  }
  if (!isWhole) throw refused(file, 'is damaged (its checksum is wrong or missing).');
}

export interface BackupSummary {
  header: BackupHeader;
  rowCount: number;
}

/** Reads a file to its end, and refuses it unless it is a whole backup. */
export async function verifyBackup(file: string): Promise<BackupSummary> {
  let header: BackupHeader | undefined;
  let rowCount = 0;
  for await (const part of readBackupFile(file)) {
    if (part.kind === 'waystation-backup') header = part;
    if (part.kind === 'rows') rowCount += part.rows.length;
  }
  if (!header) throw refused(file, 'is not a backup of Waystation.');
  return { header, rowCount };
}
