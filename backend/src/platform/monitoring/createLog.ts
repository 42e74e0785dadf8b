import { pino, type DestinationStream, type Logger } from 'pino';

/** Libraries hang much on their errors, such as the refused row, or a client with its password. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  const { name: type, message, code, stack, cause } = error as NodeJS.ErrnoException;
  return { type, message, code, stack, cause: cause instanceof Error ? cause.message : undefined };
}

/** One JSON object a line. */
export function createLog(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}
