import { usePreference } from '@waystation/ui';

/** Whether the preview is open. It stays so from page to page. */
export function usePreviewChoice(): [boolean, (isOpen: boolean) => void] {
  const [choice, choose] = usePreference('pages.preview');
  return [choice === 'open', (isOpen) => choose(isOpen ? 'open' : null)];
}
