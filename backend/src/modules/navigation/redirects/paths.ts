import { canonicalSlug } from '@waystation/content';
import { invalidField } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { canonicalHost, type Site } from '../site';

const maxPathLength = 500;

/** As requests are matched: decoded, in lower case, and with no slash at the end. Nothing for what no request could match. */
export function matchedPath(path: string): string | undefined {
  try {
    const segments = path.trim().split('/').filter(Boolean).map(decodeURIComponent);
    const canonical = canonicalSlug(`/${segments.join('/')}`);
    const isUsable =
      segments.length > 0 &&
      segments[0] !== '_' &&
      canonical.length <= maxPathLength &&
      !segments.some((segment) => /^\.\.?$|[/?#\\:\p{Cc}\p{Cs}]/u.test(segment));
    return isUsable ? canonical : undefined;
  } catch {
    return undefined;
  }
}

/** A stored path, written so that `matchedPath` gives it back. */
export function writtenPath(path: string): string {
  return path.replace(/%|\s$/g, encodeURIComponent);
}

function siteWithHost(sites: readonly Site[], { hostname }: URL): Site | undefined {
  const host = canonicalHost(hostname);
  return sites.find(
    ({ hosts, key, baseUrl }) =>
      hosts.includes(host) ||
      host === `${key}.localhost` ||
      (baseUrl && new URL(baseUrl).hostname === host),
  );
}

/** The path that an editor means by a path or a whole address. A host that no site has is taken for a former one. */
export function requirePath(sites: readonly Site[], site: Site, written: string): string {
  const text = written.trim();
  const refuse = (reason: string): Error => invalidField('path', `${quoted(text)} ${reason}`);
  if (!text) throw invalidField('path', 'Enter a path, such as /old-offer.');
  if (/[?#]/.test(text))
    throw refuse('has a query or a fragment. Only paths are matched, so leave that out.');

  const url = URL.parse(text.replace(/^www\.(?=[^/]+\/)/i, 'https://www.'));
  const isWhole = url && /^https?:$/.test(url.protocol);
  const owner = isWhole && siteWithHost(sites, url);
  if (owner && owner.id !== site.id) throw refuse(`is on another site, "${owner.key}".`);
  const path = matchedPath(isWhole ? url.pathname : text);
  if (path) return path;
  throw refuse(
    `cannot be used. Write a path such as /old-offer, outside /_/, of at most ${maxPathLength} characters.`,
  );
}

/** Where a URL that is written on `site` is among our sites, if it is. */
export function locate(
  sites: readonly Site[],
  site: Site,
  url: string,
): { siteId: string; path: string } | undefined {
  const whole = new URL(url, `http://${site.key}.localhost`);
  const [owner, path] = [siteWithHost(sites, whole), matchedPath(whole.pathname)];
  return owner && path ? { siteId: owner.id, path } : undefined;
}
