import { useSearchParams } from 'react-router';
import { toStateFilter, type StateFilter } from '../progress/states';

/** The state that fields are filtered by, kept in the URL. */
export function useStateFilter(): [StateFilter | undefined, (state: string | null) => void] {
  const [params, setParams] = useSearchParams();
  return [
    toStateFilter(params.get('state')),
    (state) => setParams(state ? { state } : {}, { replace: true }),
  ];
}
