import { getViewer, hasPermissions, searchPages } from '@waystation/portal';
import type { Option } from '@waystation/ui';

/** The pages that rich text links to, each under the words of its link. */
function pagesLinkedIn(html: string): Option[] {
  // A template's content is inert: it loads nothing and runs nothing.
  const template = document.createElement('template');
  template.innerHTML = html;
  return [...template.content.querySelectorAll('a')].flatMap((link) => {
    const id = /^page:([^#]+)/.exec(link.getAttribute('href') ?? '')?.[1];
    const label = link.textContent?.trim() || 'A page';
    return id ? { value: id, label, description: 'Linked in the source' } : [];
  });
}

/** A translation mostly links where its source does, so those pages come first. */
export async function findLinkTargets(source: string, search: string): Promise<Option[]> {
  const linked = pagesLinkedIn(source).filter(({ label }) =>
    label.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const found = hasPermissions(getViewer(), ['pages.read']) ? await searchPages(search) : [];
  const options = [...linked, ...found];
  return options.filter(
    (option, index) => options.findIndex(({ value }) => value === option.value) === index,
  );
}
