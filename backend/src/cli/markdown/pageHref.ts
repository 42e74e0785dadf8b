import { headingAnchor } from '@waystation/content';
import { localeOfFolder, nameOf, trailOf, type MarkdownFile } from './findMarkdownFiles';

/** A URL with a scheme or a host, which means the same on any site. */
export const absoluteUrl = /^([a-z][a-z0-9+.-]*:|\/\/)/i;

/**
 * Where a link in `file` leads once the files are pages, or `undefined` when it names no page.
 * Writers link to the file (`setup.md`) or to the address that their old site gave it (`../setup/`,
 * `/de/setup.html`), so each reading is tried.
 */
export function pageHref(
  href: string,
  file: MarkdownFile,
  pageNames: ReadonlySet<string>,
): string | undefined {
  const [, target = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(href) ?? [];
  const anchor = fragment && `#${headingAnchor(decoded(fragment))}`;
  if (!target) return anchor || undefined;

  const steps = decoded(target)
    .replace(/\.html?$/i, '')
    .split(/[/\\]/);
  const folder = file.origin.split('/').slice(0, -1);
  const bases = target.startsWith('/') ? [[]] : [folder, [file.locale, ...file.trail]];
  const name = bases
    .map((base) => follow(base, steps))
    .flatMap((parts) => (localeOfFolder(parts[0] ?? '') ? [parts.slice(1), parts] : [parts]))
    .map((parts) => nameOf(trailOf(parts)))
    .find((candidate) => pageNames.has(candidate));
  return name && `page:${name}${anchor}`;
}

function follow(base: string[], steps: string[]): string[] {
  const parts = [...base];
  for (const step of steps) {
    if (step === '..') parts.pop();
    else if (step && step !== '.') parts.push(step);
  }
  return parts;
}

export function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
