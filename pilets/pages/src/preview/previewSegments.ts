import { partAt } from './previewDom';

type Texts = Readonly<Record<string, string>>;

const blockAround = (element: Element): string | undefined =>
  partAt(element)?.replace('block:', '');

/** The address of the segment that made this piece of a preview. Plain fields are known by their text. */
export function segmentAt(clicked: Element, texts: Texts): string | undefined {
  const addresses = Object.keys(texts);
  const paragraph =
    clicked.closest('[data-id]') ?? clicked.querySelector(':scope > [data-id]:only-child');
  const own = paragraph?.getAttribute('data-id') ?? (clicked.closest('figcaption') && 'caption');
  if (!own)
    return addresses.find((address) => texts[address]?.trim() === clicked.textContent?.trim());
  const inBlock = `${blockAround(clicked)}/${own}`;
  return inBlock in texts ? inBlock : addresses.find((address) => address.endsWith(`/${own}`));
}

export function elementOf(preview: Document, address: string, texts: Texts): Element | undefined {
  const own = address.split('/')[1];
  const selector = own
    ? `[data-id="${CSS.escape(own)}"], figcaption`
    : 'h1, h2, h3, p, dd, td, a, span';
  const found = [...preview.body.querySelectorAll(selector)].filter(
    (one) => segmentAt(one, texts) === address,
  );
  // A title is in menus and breadcrumbs too.
  return found.find((element) => !element.closest('nav')) ?? found[0];
}
