import type { AriaAttributes, ReactNode, Ref } from 'react';
import * as Aria from 'react-aria-components';
import styles from './Button.module.css';
import { Spinner } from './Spinner';

interface Look {
  /** A screen has one `primary` button at most. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'regular' | 'small';
  icon?: ReactNode;
  children?: ReactNode;
}

/** The props are spelled out, so that pilets depend on none of React Aria's types. */
interface Pressable extends Pick<
  AriaAttributes,
  'aria-label' | 'aria-labelledby' | 'aria-describedby'
> {
  onPress?: () => void;
  isDisabled?: boolean;
  autoFocus?: boolean;
}

export interface ButtonProps
  extends
    Look,
    Pressable,
    Pick<AriaAttributes, 'aria-controls' | 'aria-current' | 'aria-expanded' | 'aria-pressed'> {
  type?: 'button' | 'submit' | 'reset';
  /** Shows a spinner and takes no presses, but keeps the focus. */
  isPending?: boolean;
  excludeFromTabOrder?: boolean;
  /** For a toolbar, whose editor has to keep the caret. */
  preventFocusOnPress?: boolean;
  slot?: string;
  ref?: Ref<HTMLButtonElement>;
}

/** @example <Button variant="primary" icon={<Plus />} onPress={add}>Add node</Button> */
export function Button({
  variant = 'secondary',
  size = 'regular',
  icon,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <Aria.Button
      {...props}
      className={styles.button}
      data-variant={variant}
      data-size={size}
      data-square={children === undefined || undefined}
    >
      {props.isPending ? <Spinner /> : icon}
      {children}
    </Aria.Button>
  );
}

export interface LinkButtonProps extends Look, Pressable {
  href?: string;
  target?: '_blank';
  download?: boolean | string;
}

/** A real link that looks like a button. */
export function LinkButton({
  variant = 'secondary',
  size = 'regular',
  icon,
  children,
  ...props
}: LinkButtonProps): ReactNode {
  return (
    <Aria.Link {...props} className={styles.button} data-variant={variant} data-size={size}>
      {icon}
      {children}
    </Aria.Link>
  );
}

export interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  /** Read out by screen readers, and shown as a tooltip. */
  label: string;
  icon: ReactNode;
}

export function IconButton({ label, variant = 'quiet', ...props }: IconButtonProps): ReactNode {
  return (
    <Aria.TooltipTrigger delay={500}>
      <Button {...props} variant={variant} aria-label={label} />
      <Aria.Tooltip className={styles.tooltip} offset={6}>
        {label}
      </Aria.Tooltip>
    </Aria.TooltipTrigger>
  );
}
