import { ExchangeError, readUnits } from '@waystation/exchange';
import type { Decoder, Incoming, Setting } from '@waystation/exchange';
import { decodeText } from '../../platform/decodeText';
import { WaystationError } from '../../platform/errors';

/** A file, with what its sender says where the file itself is ambiguous. */
export interface IncomingFile extends Partial<Record<Setting, string>> {
  name: string;
  content: Uint8Array;
}

/** The portal offers a field for the setting, and the command line its flag. */
export function ambiguity(settledBy: Setting, message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message, { settledBy });
}

export async function refusingBadFiles<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ExchangeError)) throw error;
    const { isTooLarge, settledBy } = error.details;
    throw new WaystationError(isTooLarge ? 'TOO_LARGE' : 'INVALID_INPUT', error.message, {
      settledBy,
    });
  }
}

export function decoderFor({ name, encoding }: IncomingFile): Decoder {
  const advice = 'Save the file as UTF-8, or name its encoding.';
  return (bytes, declared) => {
    try {
      return decodeText(bytes, {
        name,
        advice,
        encoding: encoding ?? declared,
        keepsLineEnds: true,
      });
    } catch (error) {
      throw ambiguity('encoding', (error as Error).message);
    }
  };
}

export function readIncoming(file: IncomingFile): Promise<Incoming> {
  const { content, targetColumn } = file;
  return refusingBadFiles(() => readUnits(content, { decode: decoderFor(file), targetColumn }));
}
