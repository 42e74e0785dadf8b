import type { Selection } from '@waystation/ui';
import type { ComponentType } from 'react';
import type { graphql } from './graphql';

type PageFilter = ReturnType<typeof graphql.scalar<'PageFilter'>>;

export interface TranslatePagesProps {
  /** For the dialog's title, such as "3 pages". */
  what: string;
  selection: Selection<PageFilter>;
  /** A locale that is chosen from the start. */
  locale?: string;
  onDone?: () => void;
  onClose: () => void;
}

/** The data helper `translate-pages`. It needs `pages.edit`. */
export type TranslatePagesDialog = ComponentType<TranslatePagesProps>;
