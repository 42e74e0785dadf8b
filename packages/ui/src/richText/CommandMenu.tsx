import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MenuSection } from 'react-aria-components';
import { Menu } from '../overlays/Menu';
import overlays from '../overlays/overlays.module.css';
import type { Command } from './toolbarCommands';

interface CommandMenuProps {
  label: string;
  trigger: ReactNode;
  commands: Command[];
  /** How many of the commands can be in effect at once. */
  selectionMode: 'none' | 'single' | 'multiple';
  /** The labels of the commands that are in effect at the caret. */
  active: string[];
  onRun: (command: Command) => void;
}

export function CommandMenu({
  label,
  trigger,
  commands,
  selectionMode,
  active,
  onRun,
}: CommandMenuProps): ReactNode {
  return (
    <Menu label={label} trigger={trigger}>
      <MenuSection
        aria-label={label}
        selectionMode={selectionMode}
        selectedKeys={active}
        shouldCloseOnSelect
      >
        {commands.map((command) => (
          <MenuItem
            key={command.label}
            id={command.label}
            className={overlays.item}
            textValue={command.label}
            onAction={() => onRun(command)}
          >
            {command.icon}
            {command.label}
            {active.includes(command.label) && <Check className={overlays.tick} />}
          </MenuItem>
        ))}
      </MenuSection>
    </Menu>
  );
}
