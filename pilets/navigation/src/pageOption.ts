import type { Option } from '@waystation/ui';

/** A page as `searchPages` offers it, so that picking the same one again is no change. */
export function pageOption({
  id,
  title,
  name,
}: {
  id: string;
  title: string;
  name: string;
}): Option {
  return { value: id, label: title, description: name };
}
