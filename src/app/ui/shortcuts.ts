import { useEffect, useRef } from 'react';
import { register, useView } from '../stores/view.ts';

export interface Shortcut {
  /** Values of `KeyboardEvent.key`, perhaps after `Mod+` (Ctrl or ⌘), `Alt+` and `Shift+`, in that order. */
  readonly keys: readonly string[];
  readonly description: string;
  readonly run: () => void;
}

export interface ShortcutGroup {
  readonly title: string;
  readonly shortcuts: readonly Shortcut[];
  readonly isOverlay?: boolean;
}

/** The latest comes first, so that a view laid over the page gets its keys before the page does. */
export function activeShortcuts(): ShortcutGroup[] {
  const all = useView
    .getState()
    .shortcuts.map((group) => group.current)
    .reverse();
  const overlays = all.filter(({ isOverlay }) => isOverlay);
  return overlays.length > 0 ? overlays : all;
}

/** Binds keys for as long as the component is shown, and lists them under `title` in the shortcut list. */
export function useShortcuts(title: string, shortcuts: readonly Shortcut[], enabled = true): void {
  useGroup({ title, shortcuts }, enabled);
}

/** For a view that hides the page. While it is shown, the page's own keys do nothing. */
export function useOverlayShortcuts(title: string, shortcuts: readonly Shortcut[], enabled = true): void {
  useGroup({ title, shortcuts, isOverlay: true }, enabled);
}

function useGroup(latest: ShortcutGroup, enabled: boolean): void {
  const group = useRef(latest);
  group.current = latest;
  useEffect(() => (enabled ? register('shortcuts', group) : undefined), [enabled]);
}

const TYPING = 'input:not([type=checkbox], [type=range]), textarea, select, [contenteditable], .monaco-editor';
const PRESSABLE = 'button, a, summary, input';

function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Shift is already part of a character such as "?".
  const shift = shiftKey && (key.length > 1 || key === ' ' || ctrlKey || metaKey);
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

/** Whether the key means something to the element that has the focus. */
function belongsToTarget({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('.dialog, .menu')) return true;
  if (target.closest(TYPING)) return !(ctrlKey || metaKey) || /^(Arrow|Home|End|[azyZ]$)/.test(key);
  return (key === ' ' || key === 'Enter') && target.matches(PRESSABLE);
}

function dispatch(event: KeyboardEvent): void {
  const name = nameOf(event);
  const shortcut = activeShortcuts()
    .flatMap((group) => group.shortcuts)
    .find(({ keys }) => keys.includes(name));
  if (!shortcut) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut.run();
}

/**
 * A shortcut gets the keys that the focused element leaves over. But a button or a tab keeps the focus after a click,
 * and Space and the arrow keys should then work the player, not it. So there the shortcuts come first.
 */
export function listenForShortcuts(): void {
  let clicked: Element | null = null;
  addEventListener(
    'pointerdown',
    ({ target }) => {
      if (!(target instanceof Element) || target.closest('.dialog')) clicked = null;
      // A menu hands the focus back to its button.
      else if (target.closest('[role=menu]')) clicked = document.querySelector('[aria-haspopup][aria-expanded=true]');
      else clicked = target.closest('button, [role=tab]');
    },
    true,
  );
  addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Tab') clicked = null;
      if (event.target === clicked && !clicked?.matches('[aria-haspopup][aria-expanded=true]')) dispatch(event);
    },
    true,
  );
  addEventListener('keydown', (event) => event.defaultPrevented || belongsToTarget(event) || dispatch(event));
}
