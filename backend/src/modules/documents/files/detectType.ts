import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { DocumentFile } from '@waystation/content';
import { lookup } from 'mime-types';

export type FileType = Pick<DocumentFile, 'mimeType' | 'extension'>;

const headBytes = 16 * 1024;

/** Formats whose files may begin as plain text. For any other, "BMW" would pass for a bitmap. */
const textualFormats = new Set(['pdf', 'rtf', 'ps', 'eps', 'ics', 'vcf', 'vtt']);

/** Only its name tells what such a file is for: an old Word file is a `cfb`, like an Excel one. */
const containers = new Set(['cfb', 'zip']);

/** What a name alone may make of text or a container. A browser runs none of these. */
const harmlessTypes =
  /^(text\/(csv|markdown|tab-separated-values)|application\/(json|msword|vnd\.ms-(excel|powerpoint)))$/;

function asText(head: Buffer): string | undefined {
  const marks: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
  const text = new TextDecoder(marks[head.toString('hex', 0, 2)] ?? 'utf-8').decode(head);
  return /[^\P{Cc}\t\n\f\r]/u.test(text) ? undefined : text;
}

function markupType(text: string): FileType | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  const root = /<([a-z][\w:-]*)[\s/>]/i.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1] ?? '';
  if (root === 'svg') return { mimeType: 'image/svg+xml', extension: 'svg' };
  const isHtml =
    /^\s*<!doctype html/i.test(text) || /^(html|head|body|script|iframe|div|p|h1)$/i.test(root);
  return isHtml ? { mimeType: 'text/html', extension: 'html' } : undefined;
}

/**
 * Judges a file by its content. The extension that it came with is kept where that is another
 * spelling of the right one, or says something that the content neither shows nor contradicts.
 */
export async function detectType(path: string, given: string): Promise<FileType> {
  const { fileTypeFromFile, supportedExtensions, supportedMimeTypes } = await import('file-type');
  const claimed = lookup(given) || '';
  const text = asText(await buffer(createReadStream(path, { end: headBytes - 1 })));
  // A file that is cut short or malformed is of no known type.
  const found = await fileTypeFromFile(path).catch(() => undefined);
  const signed =
    found && (text === undefined || textualFormats.has(found.ext))
      ? { mimeType: found.mime.replace(/;.*/, ''), extension: found.ext.replace(/.*\./, '') }
      : undefined;
  const shown = signed ?? (text === undefined ? undefined : markupType(text));
  if (shown && !containers.has(shown.extension))
    return claimed === shown.mimeType ? { ...shown, extension: given } : shown;

  const plain =
    shown ??
    (text === undefined
      ? { mimeType: 'application/octet-stream', extension: 'bin' }
      : { mimeType: 'text/plain', extension: 'txt' });
  const wouldShow =
    supportedExtensions.has(given) || supportedMimeTypes.has(claimed) || /html|svg/.test(claimed);
  if (!given || (wouldShow && given !== 'xml')) return plain;
  return { mimeType: harmlessTypes.test(claimed) ? claimed : plain.mimeType, extension: given };
}
