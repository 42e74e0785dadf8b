import { isAscii, isUtf8 } from 'node:buffer';
import { WaystationError } from './errors';

export interface DecodeOptions {
  /** What to call the file in a message. */
  name: string;
  /** For files that are not Unicode. A folder can hold both kinds, so the others ignore it. */
  encoding?: string;
  /** What to do about an encoding that would be a guess, where there is no `--encoding`. */
  advice?: string;
  /** For a file in which a carriage return may be part of a text. */
  keepsLineEnds?: boolean;
}

const usualAdvice = 'Save the file as UTF-8, or name its encoding, as in --encoding windows-1251.';

const byteOrderMarks = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** The letters beyond ASCII of each language that is commonly saved as Windows-1252. */
const westernAlphabets = [
  'äöüßé',
  'àâæçéèêëîïôœùûüÿ',
  'áéíñóúü',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'åäöé',
  'æøåé',
];
const westernSigns = '\u00a0\u00ad€‚„…‘’“”•–—™¡£§©ª«®°±²·º»½¿×';

/**
 * The text of a file as people save it, with `\n` for every kind of line end. Where the encoding
 * would be a guess, it fails with the line and the flag that settles it.
 */
export function decodeText(
  bytes: Uint8Array,
  { name, encoding, advice = usualAdvice, keepsLineEnds }: DecodeOptions,
): string {
  const chosen =
    markedEncoding(bytes) ?? unmarkedEncoding(bytes, encoding && knownEncoding(encoding));
  const text = decode(bytes, chosen, true);
  if (text === undefined) {
    const [before = ''] = (decode(bytes, chosen, false) ?? '').split('\ufffd', 1);
    throw new WaystationError(
      'INVALID_INPUT',
      `${name}, line ${before.split(/\r\n?|\n/).length}: This is not ${chosen.toUpperCase()} text. ${advice}`,
    );
  }
  if (text.includes('\0')) {
    const message = `${name} is not a text file in an encoding that can be read. Save it as UTF-8.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  const unmarked = text.replace(/^\ufeff+/, '');
  return keepsLineEnds ? unmarked : withPlainLineEnds(unmarked);
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r*\n|\r/g, '\n');
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 3)).toString('hex');
  return Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
}

function unmarkedEncoding(bytes: Uint8Array, named?: string): string {
  if (named?.startsWith('utf-16')) return named;
  // In UTF-16, every space, digit and line end has a zero byte, and always on the same side.
  const sample = bytes.subarray(0, 4096);
  const zeros = sample.filter((byte) => byte === 0).length;
  const oddZeros = sample.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  if (zeros > 0 && zeros * 200 > sample.length) {
    if (oddZeros > zeros * 0.7) return 'utf-16le';
    if (oddZeros < zeros * 0.3) return 'utf-16be';
  }
  if (isUtf8(bytes) && !isAscii(bytes)) return 'utf-8';
  return named || (!isAscii(bytes) && isPlainlyWestern(bytes) ? 'windows-1252' : 'utf-8');
}

/** Other code pages, read as Windows-1252, give runs of accents or a mix that no language has. */
function isPlainlyWestern(bytes: Uint8Array): boolean {
  const hasSomeUtf8 = /[^\p{ASCII}\ufffd]/u.test(decode(bytes, 'utf-8', false) ?? '');
  const text = decode(bytes, 'windows-1252', false) ?? '';
  if (hasSomeUtf8 || /[À-ÿ]{3}/.test(text)) return false;
  const unusual = [...new Set(text.toLowerCase().match(/\P{ASCII}/gu))];
  const letters = unusual.filter((character) => !westernSigns.includes(character));
  return westernAlphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new WaystationError(
      'INVALID_INPUT',
      `--encoding does not know "${label}". It takes names such as windows-1252, shift_jis and utf-16le.`,
    );
  }
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal });
  try {
    // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
