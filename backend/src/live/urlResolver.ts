import type { Database } from '../platform/database/connect';
import type { ElementKey, LiveElement } from './liveElement';

export interface UrlPlace {
  /** The site's key. Absent for a request that belongs to no site. */
  site?: string;
  locale: string;
}

export interface UrlQuestion extends UrlPlace {
  /** The path without the locale's prefix: decoded, in lower case and in Unicode's form C. */
  segments: readonly string[];
  db: Database;
}

/** Gives pages and documents further addresses. Assignment and protection apply to them as to any. */
export interface UrlResolver {
  /** Explain shows it. */
  name: string;
  /** It comes before aliases and navigation, rather than between them and names. */
  goesFirst?: boolean;
  /** Answers are cached until something is published. */
  resolve(question: UrlQuestion): ElementKey | undefined | Promise<ElementKey | undefined>;
  /** An element's paths, each as segments. The first is canonical unless an earlier resolver has one. */
  pathsOf?(
    element: Pick<LiveElement, 'kind' | 'id' | 'name' | 'type'>,
    place: UrlPlace,
  ): string[][];
}

declare module '../platform/plugin' {
  interface Plugin {
    /**
     * @example
     * urlResolvers: [{
     *   name: 'jobs',
     *   resolve: ({ segments: [folder, name, more] }) =>
     *     folder === 'jobs' && name && !more ? { kind: 'page', name } : undefined,
     *   pathsOf: ({ type, name }) => (type === 'job' ? [['jobs', name]] : []),
     * }]
     */
    urlResolvers?: readonly UrlResolver[];
  }
}
