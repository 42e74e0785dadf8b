import { escapeHtml } from '@waystation/content';

export interface Notice {
  title?: string;
  description?: string;
  locale: { tag: string; dir: string };
}

/** For where a design has no template for the purpose, or cannot be rendered. */
export function plainNotice(
  { title = '', description, locale }: Notice,
  links: readonly { label: string; url?: string }[] = [],
): string {
  const items = links.flatMap(({ label, url }) =>
    url ? `<li><a href="${escapeHtml(url)}">${escapeHtml(label)}</a></li>` : [],
  );
  return [
    '<!doctype html>',
    `<html lang="${locale.tag}" dir="${locale.dir}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    '<body style="margin: 3rem auto; padding: 0 1.5rem; max-width: 40rem; font: 1rem/1.5 system-ui">',
    `<h1>${escapeHtml(title)}</h1>`,
    description ? `<p>${escapeHtml(description)}</p>` : '',
    items.length > 0 ? `<ul>${items.join('')}</ul>` : '',
  ].join('\n');
}
