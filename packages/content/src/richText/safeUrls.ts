const linkSchemes = ['http', 'https', 'mailto', 'tel', 'page', 'document'];
const imageSchemes = ['http', 'https', 'document'];
const mostRedirects = 10;

/** Google Docs and Gmail send links by way of Google, which then sees who follows them. */
export function withoutRedirect(url: string | undefined, hops = 0): string | undefined {
  const query = /^https?:\/\/(?:www\.)?google\.com\/url\?([^#]*)/i.exec(url ?? '')?.[1];
  const target = query && new URLSearchParams(query).get('q');
  if (!target || !/^https?:/i.test(target)) return url;
  return hops < mostRedirects ? withoutRedirect(safeLinkUrl(target), hops + 1) : undefined;
}

/** Nothing for an address that could run script. */
export function safeLinkUrl(given: string): string | undefined {
  return safeUrl(given, linkSchemes);
}

export function safeImageUrl(given: string): string | undefined {
  return safeUrl(given, imageSchemes);
}

function safeUrl(given: string, schemes: string[]): string | undefined {
  // Browsers skip control characters, so "java\tscript:" has a scheme to them.
  const url = given.replace(/\p{Cc}/gu, '').trim();
  const scheme = /^([a-z][a-z0-9+.-]*):/i.exec(url)?.[1]?.toLowerCase();
  if (!scheme) return url || undefined;
  return schemes.includes(scheme) ? scheme + url.slice(scheme.length) : undefined;
}
