import { Check, Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from '../controls/Button';
import { present, useActionRunner, type Action, type Optional } from '../stations/useActionRunner';
import styles from './overlays.module.css';

export interface MenuProps {
  label: string;
  /** The button that opens it. Three dots unless given. */
  trigger?: ReactNode;
  actions?: readonly Optional<Action>[];
  /** Any `MenuChoice`s, which come before the actions. */
  children?: ReactNode;
}

/** @example <Menu label="Node actions" actions={[{ label: 'Rename', onAction: rename }]} /> */
export function Menu({ label, trigger, actions = [], children }: MenuProps): ReactNode {
  const items = present(actions);
  const { run, running } = useActionRunner(items);
  return (
    <Aria.MenuTrigger>
      {trigger ?? (
        <Button variant="quiet" icon={<Ellipsis />} aria-label={label} isPending={!!running} />
      )}
      <Aria.Popover className={styles.popover} offset={4}>
        <Aria.Menu className={styles.list} aria-label={label}>
          {children}
          {items.map((action) => (
            <Aria.MenuItem
              key={action.label}
              className={styles.item}
              textValue={action.label}
              data-tone={action.tone}
              isDisabled={action.isDisabled}
              {...(action.href
                ? { href: action.href, target: action.target }
                : { onAction: () => run(action) })}
            >
              {action.icon}
              {action.label}
            </Aria.MenuItem>
          ))}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}

export interface MenuChoiceProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: string; icon?: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A section of a menu in which one option is ticked. */
export function MenuChoice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: MenuChoiceProps<Value>): ReactNode {
  return (
    <Aria.MenuSection className={styles.section} selectionMode="single" selectedKeys={[value]}>
      <Aria.Header>{label}</Aria.Header>
      {options.map((option) => (
        <Aria.MenuItem
          key={option.value}
          id={option.value}
          className={styles.item}
          textValue={option.label}
          onAction={() => onChange(option.value)}
        >
          {option.icon}
          {option.label}
          {option.value === value && <Check className={styles.tick} />}
        </Aria.MenuItem>
      ))}
    </Aria.MenuSection>
  );
}
