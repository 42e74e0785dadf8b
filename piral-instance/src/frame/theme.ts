import { Store } from '@waystation/ui';

export type Theme = 'system' | 'light' | 'dark';

const storageKey = 'waystation.theme';

export const theme = new Store<Theme>('system');

function apply(chosen: Theme): void {
  document.documentElement.dataset.theme = chosen;
  theme.set(chosen);
}

export function chooseTheme(chosen: Theme): void {
  apply(chosen);
  localStorage.setItem(storageKey, chosen);
}

export function restoreTheme(): void {
  const stored = localStorage.getItem(storageKey);
  if (stored === 'light' || stored === 'dark') apply(stored);
}
