import type { NavigationItem } from '@waystation/portal';
import { House, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { PaletteButton } from '../palette/PaletteButton';
import { useNavigationItems } from '../plugins/navigation/createNavigationApi';
import { useTiles } from '../plugins/tiles/createTilesApi';
import { Logo } from './Logo';
import styles from './sidebar.module.css';
import { UserMenu } from './UserMenu';

type Destination = Pick<NavigationItem, 'path' | 'label' | 'icon'>;

const home: Destination = { path: '/', label: 'Home', icon: <House /> };
const settings: Destination = { path: '/settings', label: 'Settings', icon: <Settings /> };

export function Sidebar(): ReactNode {
  const { pathname } = useLocation();
  const items = useNavigationItems();
  const settingsTiles = useTiles('settings');

  const isBelow = ({ path }: Destination): boolean =>
    path === pathname || pathname.startsWith(`${path}/`);
  const [nearest] = [home, settings, ...items]
    .filter(isBelow)
    .sort((a, b) => b.path.length - a.path.length);
  const current = nearest ?? (settingsTiles.some(isBelow) ? settings : undefined);

  const link = (destination: Destination): ReactNode => (
    <Link
      to={destination.path}
      className={styles.item}
      aria-current={destination === current ? 'page' : undefined}
    >
      {destination.icon}
      <span>{destination.label}</span>
    </Link>
  );

  function list(siblings: NavigationItem[]): ReactNode {
    if (siblings.length === 0) return null;
    return (
      <ul>
        {siblings.map((item) => (
          <li key={item.name}>
            {link(item)}
            {list(items.filter(({ parentName }) => parentName === item.name))}
          </li>
        ))}
      </ul>
    );
  }

  const roots = items.filter((item) => !items.some(({ name }) => name === item.parentName));
  const categories = [...new Set(roots.map((item) => item.categoryName))];

  return (
    <header className={styles.sidebar}>
      <div className={styles.brand}>
        <Logo height={22}>Waystation</Logo>
      </div>
      <PaletteButton />
      <nav aria-label="Main" className={styles.navigation}>
        {link(home)}
        {categories.map((category) => (
          <div key={category} role="group" aria-label={category}>
            <div className={styles.category} aria-hidden>
              {category}
            </div>
            {list(roots.filter((item) => item.categoryName === category))}
          </div>
        ))}
        <div className={styles.last}>{settingsTiles.length > 0 && link(settings)}</div>
      </nav>
      <UserMenu />
    </header>
  );
}
