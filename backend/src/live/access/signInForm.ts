import { siteOfHost } from '../detectSite';
import type { Scene } from '../render/scene';
import { safeReturnUrl, signInPath, withReturnUrl } from './returnUrl';

/** What a template needs for the form. docs/designs.md lists it. */
export interface SignInForm {
  action: string;
  returnUrl: string;
  /** As it was typed, after a refusal. */
  username?: string;
  error?: string;
  providers: { title: string; url: string }[];
}

export function signInFormFor(
  { place: { catalog }, url }: Scene,
  written: string | null,
): SignInForm {
  const returnUrl = safeReturnUrl(siteOfHost(catalog, url), url, written);
  return {
    action: signInPath,
    returnUrl,
    providers: catalog.signInProviders.map(({ key, title }) => ({
      title,
      url: withReturnUrl(`${signInPath}/${key}`, returnUrl),
    })),
  };
}
