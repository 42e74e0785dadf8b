import { usePreference } from '@waystation/ui';

type Theme = 'system' | 'light' | 'dark';

export function useTheme(): [Theme, (theme: Theme) => void] {
  const [chosen, choose] = usePreference('theme');
  return [chosen === 'light' || chosen === 'dark' ? chosen : 'system', choose];
}
