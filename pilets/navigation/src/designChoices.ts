import { useQuery } from '@tanstack/react-query';
import type { CmsSite } from '@waystation/content';
import { graphql, request } from '@waystation/portal';
import type { Option } from '@waystation/ui';

const cmsSiteDocument = graphql(`
  query DesignChoices {
    cmsSite
  }
`);

type Kind = 'masterPages' | 'alternateStylesheets' | 'channels';

/** What the live design offers. A `chosen` id that it no longer has is listed too, as missing. */
export function useDesignChoices(kind: Kind, ...chosen: (string | null)[]): Option[] {
  const { data } = useQuery({
    queryKey: ['navigation', 'design choices'],
    queryFn: async () => (await request(cmsSiteDocument)).cmsSite as CmsSite,
  });
  if (!data) return [];
  const options = data[kind].map(({ id, description }) => ({ value: id, label: description }));
  const missing = [...new Set(chosen)].flatMap((id) =>
    id && !options.some(({ value }) => value === id)
      ? { value: id, label: `${id} (not in the design)` }
      : [],
  );
  return [...options, ...missing];
}

/** The label of the last of `ids` that is on offer, or else of the design's first. */
export function inheritedLabel(
  options: readonly Option[],
  ids: readonly (string | null)[],
): string | undefined {
  const found = ids.map((id) => options.find(({ value }) => value === id));
  return (found.findLast(Boolean) ?? options[0])?.label;
}
