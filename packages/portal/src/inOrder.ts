interface Ordered {
  label: string;
  order?: number;
}

const defaultOrder = 100;

/** Sorts registrations, so that the order in which pilets load never shows. */
export function inOrder<Item extends Ordered>(items: Iterable<Item>): Item[] {
  return [...items].sort(
    (a, b) =>
      (a.order ?? defaultOrder) - (b.order ?? defaultOrder) || a.label.localeCompare(b.label),
  );
}
