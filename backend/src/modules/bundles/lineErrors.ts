import { WaystationError } from '../../platform/errors';

export interface LineMessage {
  lineNumber: number;
  message: string;
}

type Numbered = Pick<LineMessage, 'lineNumber'>;

export function badBundle(problems: readonly LineMessage[]): WaystationError {
  const message = problems.map((problem) => `Line ${problem.lineNumber}: ${problem.message}`);
  return new WaystationError('INVALID_BUNDLE', message.join('\n'), { problems });
}

/** Refuses the whole bundle because of one line. */
export function badLine({ lineNumber }: Numbered, message: string): WaystationError {
  return badBundle([{ lineNumber, message }]);
}

async function blaming<Result>(
  lineOf: (error: WaystationError) => Numbered | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof WaystationError)) throw error;
    const line = ['INVALID_BUNDLE', 'FORBIDDEN'].includes(error.code) ? undefined : lineOf(error);
    throw line ? badLine(line, error.message) : error;
  }
}

/** Runs the work of one line, so that whatever refuses it is reported with the line's number. */
export function atLine<Result>(
  line: Numbered,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  return blaming(() => line, work);
}

/** The same for work on many lines at once, whose errors name an `entityId`. */
export function atLines<Result>(
  linesById: ReadonlyMap<string, Numbered>,
  work: () => Promise<Result>,
): Promise<Result> {
  return blaming((error) => linesById.get(String(error.details.entityId)), work);
}
