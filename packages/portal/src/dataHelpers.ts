import { useStore } from '@waystation/ui';
import type { DataHelpers } from './piletApi';
import { Registry } from './Registry';

export const dataHelpers = new Registry<unknown>();

/**
 * What another pilet shares under the key, or `undefined` while none does.
 *
 * @example const NotePicker = useDataHelper('note-picker');
 */
export function useDataHelper<Key extends string>(key: Key): DataHelpers[Key] | undefined {
  return useStore(dataHelpers.current).get(key) as DataHelpers[Key] | undefined;
}
