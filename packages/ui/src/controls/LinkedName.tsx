import type { ReactNode } from 'react';
import { Link } from 'react-router';

export interface LinkedNameProps {
  href: string | undefined;
  /** From a dialog, a new tab leaves its question open. */
  target?: '_blank';
  children: ReactNode;
}

/**
 * Something's name, in any script. It is a link while a pilet offers a station for it.
 *
 * @example <LinkedName href={resolveRoute('note-details', id)}>{title}</LinkedName>
 */
export function LinkedName({ href, target, children }: LinkedNameProps): ReactNode {
  if (!href) return <bdi>{children}</bdi>;
  return (
    <Link to={href} target={target} dir="auto">
      {children}
    </Link>
  );
}
