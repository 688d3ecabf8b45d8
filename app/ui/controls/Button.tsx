import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import './Button.css';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'plain' | 'primary' | 'quiet';
  readonly size?: 'normal' | 'large';
  readonly icon?: LucideIcon | undefined;
}

export function Button({
  variant = 'plain',
  size = 'normal',
  icon: Icon,
  className = '',
  children,
  ...props
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={`button ${className}`}
      data-variant={variant}
      data-size={size}
      {...props}
    >
      {Icon && <Icon size={size === 'large' ? 16 : 15} aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** Its name, and its tooltip unless there is a `title`. */
  readonly label: string;
}

/** Set `aria-pressed` to make it a toggle. */
export function IconButton({ label, className = '', ...props }: IconButtonProps): ReactElement {
  return (
    <Button
      variant="quiet"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      {...props}
    />
  );
}
