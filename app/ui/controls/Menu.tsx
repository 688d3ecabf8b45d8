import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './Menu.css';

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon | undefined;
  /** A second line. */
  readonly hint?: string | undefined;
  readonly shortcut?: string | undefined;
  readonly checked?: boolean | undefined;
  readonly disabled?: boolean | undefined;
  readonly onSelect?: () => void;
  /** Makes it a submenu. */
  readonly entries?: readonly MenuEntry[];
}

export type MenuEntry = MenuItem | { readonly heading: string } | 'separator';

interface MenuProps {
  /** The button that opens it. */
  readonly children: ReactElement;
  /** A function is called each time that the menu opens. */
  readonly entries: readonly MenuEntry[] | (() => readonly MenuEntry[]);
  readonly side?: 'top' | 'bottom';
  readonly align?: 'start' | 'end';
}

export function Menu({
  children,
  entries,
  side = 'bottom',
  align = 'start',
}: MenuProps): ReactElement {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="menu floating"
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          <Entries entries={entries} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuAtProps {
  readonly label: string;
  /** In the window's coordinates. */
  readonly at: { readonly x: number; readonly y: number };
  readonly entries: MenuProps['entries'];
  readonly onClose: () => void;
}

/** A menu at the pointer, open for as long as it is mounted. */
export function MenuAt({ label, at, entries, onClose }: MenuAtProps): ReactElement {
  return (
    <Radix.Root open modal={false} onOpenChange={onClose}>
      <Radix.Trigger
        aria-label={label}
        tabIndex={-1}
        style={{ position: 'fixed', left: at.x, top: at.y }}
      />
      <Radix.Portal>
        <Radix.Content
          className="menu floating"
          side="right"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onFocusOutside={(event) => event.preventDefault()}
          onContextMenu={(event) => event.preventDefault()}
        >
          <Entries entries={entries} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function Entries({ entries }: Pick<MenuProps, 'entries'>): ReactNode {
  return (typeof entries === 'function' ? entries() : entries).map((entry, index) => {
    if (entry === 'separator') return <Radix.Separator key={index} className="menu-separator" />;
    if (!('heading' in entry)) return <Item key={index} {...entry} />;
    return (
      <Radix.Label key={index} className="menu-heading">
        {entry.heading}
      </Radix.Label>
    );
  });
}

function Item({
  label,
  icon,
  hint,
  shortcut,
  checked,
  disabled = false,
  onSelect,
  entries,
}: MenuItem): ReactElement {
  const Icon = checked ? Check : icon;
  const content = (
    <>
      <span className="menu-icon">{Icon && <Icon size={15} aria-hidden />}</span>
      <span className="grow">
        {label}
        {hint && <span className="menu-hint">{hint}</span>}
      </span>
      {shortcut && <kbd className="shortcut">{shortcut}</kbd>}
    </>
  );
  if (!entries) {
    const checkedState = checked !== undefined && {
      role: 'menuitemcheckbox',
      'aria-checked': checked,
    };
    return (
      <Radix.Item
        className="menu-item"
        disabled={disabled}
        onSelect={() => onSelect?.()}
        {...checkedState}
      >
        {content}
      </Radix.Item>
    );
  }
  return (
    <Radix.Sub>
      <Radix.SubTrigger className="menu-item" disabled={disabled}>
        {content}
        <ChevronRight size={14} aria-hidden />
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent
          className="menu floating"
          sideOffset={4}
          alignOffset={-5}
          collisionPadding={8}
        >
          <Entries entries={entries} />
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}
