import pg from 'pg';
import type { Logger } from 'pino';
import { isDatabaseDown } from './database/connect';
import { WaystationError } from './errors';

const unstorable = 'A text holds a NUL character or a broken Unicode character.';

/** By PostgreSQL's code: values that it refuses, where no operation has checked them first. */
const refusedValues: Record<string, string> = {
  '22003': 'A number is too large.',
  '22008': 'A date is out of range.',
  '22021': unstorable,
  '22P05': unstorable,
  '54000': 'A value is too long to be stored.',
};

/** What the caller is told of an error. The details of an unexpected one go to the log alone. */
export function describeFailure(error: unknown, log: Logger): WaystationError {
  if (error instanceof WaystationError) return error;
  const refusal = error instanceof pg.DatabaseError && refusedValues[error.code ?? ''];
  if (refusal) {
    log.debug({ err: error }, 'The database refused a value');
    return new WaystationError('INVALID_INPUT', refusal);
  }
  log.error({ err: error }, 'A request failed');
  return isDatabaseDown(error)
    ? new WaystationError('UNAVAILABLE', 'The database is out of reach. Try again in a moment.', {
        retryAfterSeconds: 5,
      })
    : new WaystationError('INTERNAL', 'Something went wrong on the server. Its log has the cause.');
}
