const linkSchemes = ['http', 'https', 'mailto', 'tel', 'page', 'document'];

export function schemeOf(address: string): string | undefined {
  // Browsers skip blanks and control characters, so "java\nscript:" is a scheme to them.
  const bare = address.replace(/[\s\p{Cc}]/gu, '');
  return /^([a-z][a-z\d+.-]*):/i.exec(bare)?.[1]?.toLowerCase();
}

/** Allows `page:<id>`, `document:<id>`, web, mail and telephone links, and any that are relative. */
export function isAllowedLink(href: string): boolean {
  const scheme = schemeOf(href);
  return scheme === undefined || linkSchemes.includes(scheme);
}

export function isAllowedImage(src: string): boolean {
  return ['http', 'https', 'document', undefined].includes(schemeOf(src));
}

/** Where the portal gets an image of rich text from. */
export function imageUrlOf(src: string): string {
  const id = /^document:([^#]*)/.exec(src)?.[1];
  return id === undefined ? src : `/api/v1/documents/${encodeURIComponent(id)}/image`;
}

/** Completes the addresses that people leave unfinished, which would otherwise be relative links. */
export function completeLink(typed: string): string {
  const href = typed.trim();
  if (/^[^\s/:@]+@[^\s/@]+\.\w+$/.test(href)) return `mailto:${href}`;
  const isFile = /^[^/]+\.(html?|md|pdf|php|txt|zip|png|jpe?g|svg)([?#]|$)/i.test(href);
  const isHost = /^([\w-]+\.)+[a-z]{2,}([/?#]|$)/i.test(href);
  return isHost && !isFile ? `https://${href}` : href;
}
