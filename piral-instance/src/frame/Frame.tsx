import { useStationTitle } from '@waystation/ui';
import { useEffect, useRef, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Presence } from '../activity/Presence';
import { SafeModeBar } from '../pilets/SafeModeBar';
import { Panels } from '../plugins/panels/createPanelsApi';
import { Breadcrumbs } from './Breadcrumbs';
import styles from './frame.module.css';
import { Sidebar } from './Sidebar';

export function Frame({ children }: { children?: ReactNode }): ReactNode {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const title = useStationTitle();

  useEffect(() => {
    document.title = title ? `${title} · Waystation` : 'Waystation';
  }, [title]);

  const shownPath = useRef(pathname);
  useEffect(() => {
    // The keyboard carries on in the new station, unless that has put the focus somewhere itself.
    const hasMoved = shownPath.current !== pathname;
    shownPath.current = pathname;
    if (hasMoved && !main.current?.contains(document.activeElement)) main.current?.focus();
  }, [pathname]);

  return (
    <>
      <button type="button" className={styles.skip} onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <Sidebar />
      <div className={styles.sheet}>
        <SafeModeBar />
        <section className={styles.topBar} aria-label="Top bar">
          <Breadcrumbs />
          <Presence />
          <Panels place="topBar" />
        </section>
        <main ref={main} tabIndex={-1} className={styles.main}>
          {children}
        </main>
      </div>
    </>
  );
}
