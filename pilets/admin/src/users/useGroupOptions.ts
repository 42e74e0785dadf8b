import { useQuery } from '@tanstack/react-query';
import type { Option } from '@waystation/ui';
import { searchGroups } from '../pickers';

/** The first 200 by name. Any other is reached through its own Details. */
export function useGroupOptions(): Option[] {
  return (
    useQuery({ queryKey: ['identity', 'group-names'], queryFn: () => searchGroups('', 200) })
      .data ?? []
  );
}
