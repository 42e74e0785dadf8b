import type { Selection } from './explorerTypes';

/** Which rows are selected, without knowing the ones that have not been loaded. */
export class Picks {
  static readonly none = new Picks(false, new Set());
  static readonly all = new Picks(true, new Set());

  private constructor(
    private readonly isInverted: boolean,
    private readonly ids: ReadonlySet<string>,
  ) {}

  has(id: string): boolean {
    return this.ids.has(id) !== this.isInverted;
  }

  count(totalCount: number): number {
    return this.isInverted ? Math.max(totalCount - this.ids.size, 0) : this.ids.size;
  }

  with(ids: readonly string[], isSelected: boolean): Picks {
    const next = new Set(this.ids);
    for (const id of ids) {
      if (isSelected === this.isInverted) next.delete(id);
      else next.add(id);
    }
    return new Picks(this.isInverted, next);
  }

  toSelection<Filter>(filter: Filter): Selection<Filter> {
    return this.isInverted ? { filter, exceptIds: [...this.ids] } : { ids: [...this.ids] };
  }
}
