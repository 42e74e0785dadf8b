import { cmsSiteFile } from './designProblem';

const megabyte = 1024 * 1024;

export const designLimits = {
  files: 1000,
  pathLength: 200,
  textBytes: 2 * megabyte,
  fileBytes: 10 * megabyte,
  totalBytes: 50 * megabyte,
};

export function isTextFile(path: string): boolean {
  return /\.(liquid|xml|json|css|scss|m?js|svg|html?|md|txt|webmanifest|as[pc]x)$/i.test(path);
}

/** The one spelling that is stored, whichever system the path comes from. */
export function canonicalDesignPath(written: string): string {
  const path = written
    .trim()
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^(~?\/|\.\/)+/, '');
  return path.toLowerCase() === cmsSiteFile.toLowerCase() ? cmsSiteFile : path;
}

/** Why a file cannot have this canonical path. A design must check out on every system. */
export function designPathProblem(path: string): string | undefined {
  const names = path.split('/');
  if (names.includes(''))
    return 'A path has names between its slashes, as in partials/menu.liquid.';
  if (path.length > designLimits.pathLength) {
    return `A path has at most ${designLimits.pathLength} characters.`;
  }
  if (/[<>:"|?*\p{Cc}]/u.test(path)) return 'A path cannot have any of < > : " | ? *.';
  if (names.some((name) => /^[. ]|[. ]$/.test(name))) {
    return 'A name cannot start or end with a dot or a space.';
  }
  const reserved = names.find((name) => /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name));
  return reserved && `Windows cannot store a file named "${reserved}".`;
}
