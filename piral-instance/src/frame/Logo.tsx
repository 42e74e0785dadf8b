import { branding } from '@waystation/portal';
import { useStore } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './frame.module.css';
import logo from './logo.svg';

/** `children` stand beside Waystation's mark. An installation's own logo stands alone. */
export function Logo({ height, children }: { height: number; children?: ReactNode }): ReactNode {
  const { logoUrl } = useStore(branding);
  if (logoUrl) return <img className={styles.logo} src={logoUrl} alt="" height={height + 8} />;
  return (
    <>
      <img src={logo} alt="" width={height} height={height} />
      {children}
    </>
  );
}
