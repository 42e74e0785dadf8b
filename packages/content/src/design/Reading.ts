import { cmsSiteFile, type DesignProblem } from './designProblem';

/** Where `CmsSite.xml` names something that lies outside it, and so has to be checked elsewhere. */
export interface Mention {
  kind:
    | 'template'
    | 'image'
    | 'stylesheet'
    | 'placeholder'
    | 'slot'
    | 'contentType'
    | 'site'
    | 'dataSource'
    | 'field';
  name: string;
  line: number;
  /** The declaration that it belongs to, which for a placeholder is its template. */
  owner: { id: string; is(element: string): boolean };
}

/** What is noted on the way through one `CmsSite.xml`. */
export class Reading {
  readonly problems: DesignProblem[] = [];
  readonly mentions: Mention[] = [];
  readonly #lineStarts: number[];

  /** `linesBefore` were cut from the front of `source`. */
  constructor(
    source: string,
    private readonly linesBefore: number,
  ) {
    this.#lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.#lineStarts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return this.linesBefore + low;
  }

  report(line: number, severity: DesignProblem['severity'], message: string): void {
    this.problems.push({ file: cmsSiteFile, line, severity, message });
  }
}
