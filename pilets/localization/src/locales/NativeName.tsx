import { localeName } from '@waystation/translation';
import type { ReactNode } from 'react';

/** A locale's name in its own language. */
export function NativeName({ tag }: { tag: string }): ReactNode {
  return <bdi lang={tag}>{localeName(tag, tag)}</bdi>;
}
