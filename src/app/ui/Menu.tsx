import { ChevronDown, type LucideIcon } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { useResources } from '../stores/resources.ts';
import { notify } from '../stores/status.ts';
import { Button, type ButtonProps } from './Button.tsx';
import { holdKey, loadAria } from './load-aria.ts';

export interface MenuChoice {
  readonly label: string;
  readonly hint?: string;
  readonly icon?: LucideIcon;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export type MenuItem = MenuChoice | { readonly heading: string } | 'separator';

interface MenuProps extends Pick<ButtonProps, 'icon' | 'variant' | 'small' | 'disabled' | 'className' | 'title'> {
  readonly label: string;
  readonly iconOnly?: boolean;
  readonly align?: 'start' | 'end';
  readonly items: readonly MenuItem[];
  readonly onOpen?: () => void;
}

const NOT_LOADED = 'The menu could not be loaded. The network may be down, or the site may have been updated.';

/** The button is there from the first paint. A click that comes before the list's code opens it when that has come. */
export function Menu({ label, iconOnly, align, items, onOpen, className = '', ...button }: MenuProps): ReactElement {
  const aria = useResources((resources) => resources.aria);
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);

  async function show(): Promise<void> {
    onOpen?.();
    setOpen(true);
    if (aria || (await loadAria())) return;
    setOpen(false);
    notify(NOT_LOADED, { tone: 'error', action: { label: 'Reload', run: () => location.reload() } });
  }

  return (
    <>
      <Button
        ref={trigger}
        className={`${iconOnly ? 'icon-only' : 'menu-button'} ${className}`}
        aria-label={iconOnly ? label : undefined}
        title={iconOnly ? label : undefined}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => (open ? setOpen(false) : show())}
        onKeyDown={(event) => open && (event.key === 'Escape' ? setOpen(false) : holdKey(event))}
        onBlur={() => aria || setOpen(false)}
        {...button}
      >
        {!iconOnly && <span className="button-label">{label}</span>}
        {!iconOnly && <ChevronDown size={14} className="menu-chevron" aria-hidden />}
      </Button>
      {open && aria && <aria.MenuList {...{ label, items, align, trigger }} onClose={() => setOpen(false)} />}
    </>
  );
}
