import type { ReactNode } from 'react';
import { Button, LinkButton, type ButtonProps } from '../controls/Button';
import { useActionRunner, type Action } from './useActionRunner';
import styles from './stations.module.css';

export interface ActionButtonProps extends Action, Pick<ButtonProps, 'size' | 'variant'> {
  /** A fuller name for screen readers, where several buttons share a label. */
  'aria-label'?: string;
}

/** @example <ActionButton label="Publish" isPrimary onAction={publish} doneMessage="Published" /> */
export function ActionButton({ size, variant, ...action }: ActionButtonProps): ReactNode {
  const { run, running } = useActionRunner([action]);
  const { label, icon, href, target, isPrimary, isDisabled, tone } = action;
  const shared = {
    variant: variant ?? (isPrimary ? 'primary' : 'secondary'),
    'aria-label': action['aria-label'],
    size,
    icon,
    isDisabled,
    children: label,
  } as const;

  return (
    <span className={styles.action} data-tone={isPrimary ? undefined : tone}>
      {href ? (
        <LinkButton {...shared} href={href} target={target} />
      ) : (
        <Button {...shared} isPending={running !== undefined} onPress={() => run(action)} />
      )}
    </span>
  );
}
