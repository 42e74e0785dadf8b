import type { Logger } from 'pino';
import { isDatabaseDown } from './database/connect';
import { WaystationError } from './errors';

/** What the caller is told of an error. The details of an unexpected one go to the log alone. */
export function describeFailure(error: unknown, log: Logger): WaystationError {
  if (error instanceof WaystationError) return error;
  log.error({ err: error }, 'A request failed');
  return isDatabaseDown(error)
    ? new WaystationError('UNAVAILABLE', 'The database is out of reach. Try again in a moment.', {
        retryAfterSeconds: 5,
      })
    : new WaystationError('INTERNAL', 'Something went wrong on the server. Its log has the cause.');
}
