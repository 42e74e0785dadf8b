import { useViewer, type Tile } from '@waystation/portal';
import { EmptyState, Section, Station } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Panels } from '../plugins/panels/createPanelsApi';
import { useTiles } from '../plugins/tiles/createTilesApi';
import { FailedPilets } from './failureScreens';
import styles from './screens.module.css';

export function HomeScreen(): ReactNode {
  const { displayName } = useViewer();
  const tiles = useTiles('home');
  const settingsTiles = useTiles('settings');
  return (
    <Station title="Home" subtitle={`Signed in as ${displayName}`}>
      <FailedPilets />
      <Panels place="home" />
      {tiles.length > 0 && (
        <Section title="Stations">
          <Tiles tiles={tiles} />
        </Section>
      )}
      {settingsTiles.length > 0 && (
        <Section title="Settings">
          <Tiles tiles={settingsTiles} />
        </Section>
      )}
      {tiles.length + settingsTiles.length === 0 && <NoTiles title="No stations for you yet" />}
    </Station>
  );
}

export function SettingsScreen(): ReactNode {
  const tiles = useTiles('settings');
  return (
    <Station title="Settings">
      {tiles.length > 0 ? (
        <Tiles tiles={tiles} />
      ) : (
        <NoTiles title="No settings for you to change" />
      )}
    </Station>
  );
}

function NoTiles({ title }: { title: string }): ReactNode {
  return (
    <EmptyState title={title}>Ask an administrator for a role that fits your work.</EmptyState>
  );
}

function Tiles({ tiles }: { tiles: readonly Tile[] }): ReactNode {
  return (
    <ul className={styles.tiles}>
      {tiles.map(({ name, path, label, icon, description, kind }) => (
        <li key={name}>
          <Link to={path} className={styles.tile} data-kind={kind}>
            <span className={styles.icon}>{icon}</span>
            <strong>{label}</strong>
            {description && <span className={styles.description}>{description}</span>}
          </Link>
        </li>
      ))}
    </ul>
  );
}
