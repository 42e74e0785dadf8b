import { useResolveRoute, useViewer } from '@waystation/portal';
import { Menu, MenuChoice } from '@waystation/ui';
import { ChevronsUpDown, LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { signOut } from '../signIn/signInApi';
import styles from './sidebar.module.css';
import { useTheme } from './useTheme';

const themes = [
  { value: 'system', label: 'System', icon: <Monitor /> },
  { value: 'light', label: 'Light', icon: <Sun /> },
  { value: 'dark', label: 'Dark', icon: <Moon /> },
] as const;

export function UserMenu(): ReactNode {
  const { displayName } = useViewer();
  const [theme, chooseTheme] = useTheme();
  const accountPath = useResolveRoute()('account');
  return (
    <Menu
      label="Your account"
      trigger={
        <Button className={styles.user} aria-label={`${displayName}, your account`}>
          <span className={styles.avatar} data-initial={[...displayName][0]} />
          <span>{displayName}</span>
          <ChevronsUpDown />
        </Button>
      }
      actions={[
        accountPath && { label: 'Account', icon: <UserRound />, href: accountPath },
        { label: 'Sign out', icon: <LogOut />, onAction: signOut, unsavedWork: 'ignore' },
      ]}
    >
      <MenuChoice label="Theme" options={themes} value={theme} onChange={chooseTheme} />
    </Menu>
  );
}
