import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { slugFrom } from '@waystation/content';
import { canonicalLocale } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';

export interface MarkdownFile {
  /** The path inside the imported folder, with forward slashes. */
  origin: string;
  locale: string;
  /** Its folders and its own name as they are written, such as `['Guides', 'First steps']`. */
  trail: string[];
  /** The name of its page. */
  name: string;
}

const limits = { files: 50_000, depth: 10, bytes: 4_000_000 };
const markdownExtension = /\.(md|markdown|mdown|mkd)$/i;
const notContent = /^(\.|~\$|__MACOSX$|node_modules$)/;
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Every `<locale>/<name>.md` in a folder, and a warning for Markdown that lies elsewhere. */
export async function findMarkdownFiles(
  folder: string,
  warn: (message: string) => void,
): Promise<MarkdownFile[]> {
  const files = new Map<string, MarkdownFile>();
  for await (const origin of markdownPaths(folder)) {
    const [top = '', ...parts] = origin.split('/');
    const locale = parts.length > 0 && localeOfFolder(top);
    if (!locale) {
      warn(`${origin} was left out, as it is not in a locale's folder, such as en or fr-CA.`);
      continue;
    }
    const trail = trailOf(parts);
    const name = nameOf(trail);
    if (!name) refuse(`${origin} needs a letter or a digit in its name.`);
    const twin = files.get(`${locale}/${name}`);
    if (twin) refuse(`${twin.origin} and ${origin} would both be the page "${name}". Rename one.`);
    files.set(`${locale}/${name}`, { origin, locale, trail, name });
    if (files.size > limits.files)
      refuse(`${folder} has more than ${limits.files} Markdown files.`);
  }
  if (files.size === 0) {
    refuse(`${folder} has no Markdown files in locale folders, such as en/about.md.`);
  }
  return [...files.values()];
}

/** A folder's `index` or `README` is the page of that folder. */
export function trailOf(parts: string[]): string[] {
  const last = (parts.at(-1) ?? '').replace(markdownExtension, '').normalize('NFC');
  const folders = parts.slice(0, -1);
  return folders.length > 0 && /^(_?index|readme)$/i.test(last) ? folders : [...folders, last];
}

export function nameOf(trail: string[]): string {
  return slugFrom(trail.join(' '));
}

/** `img` and `src` are well-formed tags too, so the language must be a known one. */
export function localeOfFolder(name: string): string | undefined {
  const tag = canonicalLocale(name);
  return tag && languageNames.of(new Intl.Locale(tag).language) ? tag : undefined;
}

async function* markdownPaths(root: string, inside: string[] = []): AsyncGenerator<string> {
  if (inside.length > limits.depth) {
    refuse(`${inside.join('/')} is more than ${limits.depth} folders deep.`);
  }
  for (const name of (await readdir(path.join(root, ...inside))).sort()) {
    if (notContent.test(name)) continue;
    const origin = [...inside, name].join('/');
    const isMarkdown = markdownExtension.test(name);
    const found = await stat(path.join(root, origin)).catch((error: NodeJS.ErrnoException) =>
      isMarkdown ? refuse(`${origin} cannot be read (${error.code}).`) : undefined,
    );
    if (found?.isDirectory()) yield* markdownPaths(root, [...inside, name]);
    else if (found?.isFile() && isMarkdown) {
      if (found.size > limits.bytes) refuse(`${origin} is larger than ${limits.bytes / 1e6} MB.`);
      yield origin;
    }
  }
}

function refuse(message: string): never {
  throw new WaystationError('INVALID_INPUT', message);
}
