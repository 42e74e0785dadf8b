import { branding, type Branding } from '@waystation/portal';
import { accentColors } from '@waystation/ui';
import { requestJson } from '../requestJson';
import logo from './logo.svg';

function apply(): void {
  const { accent, logoUrl } = branding.get();
  const { style } = document.documentElement;
  for (const [token, colour] of Object.entries(accentColors(accent ?? '#000000'))) {
    style.setProperty(token, accent && colour);
  }
  document.querySelector('link[rel=icon]')?.setAttribute('href', logoUrl ?? logo);
}

/** If the setting cannot be read, the portal keeps Waystation's look. */
export function followBranding(): void {
  branding.subscribe(apply);
  requestJson<Branding>('GET', '/api/v1/branding').then(
    (loaded) => branding.set(loaded),
    console.warn,
  );
}
