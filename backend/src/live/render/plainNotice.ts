import { escapeHtml } from '@waystation/content';
import type { Strings } from '../../modules/design/strings';
import type { SignInForm } from '../access/signInForm';
import { htmlTag } from './htmlTag';
import type { Scene } from './scene';

export interface Notice {
  title?: string;
  description?: string;
  locale: { tag: string; dir: string };
  noindex?: boolean;
}

export interface NoticeLink {
  label: string;
  url?: string;
}

function plainForm({ action, returnUrl, username, error }: SignInForm, strings: Strings): string {
  const field = (name: string, attributes: Record<string, string | undefined>): string =>
    `<p><label>${escapeHtml(strings[name] ?? name)}<br>${htmlTag('input', { name, required: '', ...attributes })}</label></p>`;
  const parts = [
    error ? `<p role="alert">${escapeHtml(error)}</p>` : '',
    htmlTag('input', { type: 'hidden', name: 'ReturnUrl', value: returnUrl }),
    field('username', { value: username, autocomplete: 'username' }),
    field('password', { type: 'password', autocomplete: 'current-password' }),
    `<button>${escapeHtml(strings.signIn ?? '')}</button>`,
  ];
  return htmlTag('form', { method: 'post', action }, parts.join('\n'));
}

/** For where a design has no template for the purpose, or cannot be rendered. */
export function plainNotice(
  { title = '', description, locale }: Notice,
  scene?: Scene,
  links: readonly NoticeLink[] = [],
): string {
  const signIn = scene?.signIn;
  const providers = signIn?.providers.map(({ title, url }) => ({ label: title, url })) ?? [];
  const items = [...links, ...providers].flatMap(({ label, url }) =>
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
    signIn ? plainForm(signIn, scene.place.catalog.design.stringsFor(locale.tag)) : '',
    items.length > 0 ? `<ul>${items.join('')}</ul>` : '',
  ].join('\n');
}
