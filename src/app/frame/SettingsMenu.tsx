import { Keyboard, Settings2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { changeSettings, type Settings, useSettings } from '../stores/settings.ts';
import { openDialog, useView } from '../stores/view.ts';
import { Menu, type MenuChoice, type MenuItem } from '../ui/Menu.tsx';
import { useOverlayShortcuts, useShortcuts } from '../ui/shortcuts.ts';

const listShortcuts = (): void => openDialog({ kind: 'shortcuts' });

export function SettingsMenu(): ReactElement {
  const settings = useSettings();
  const presenting = useView((view) => view.presenting);
  const listingKeys = [{ keys: ['?'], description: 'List the shortcuts', run: listShortcuts }];
  useShortcuts('Page', listingKeys);
  useOverlayShortcuts('Page', listingKeys, presenting);

  const choice = <Key extends keyof Settings>(key: Key, value: Settings[Key], label: string): MenuChoice => ({
    label,
    checked: settings[key] === value,
    onSelect: () => changeSettings({ [key]: value }),
  });
  const items: MenuItem[] = [
    { heading: 'Literals' },
    choice('notation', 'sets', 'As sets: a ∈ C'),
    choice('notation', 'dl', 'As DL: C(a)'),
    { heading: 'Names' },
    choice('labels', false, 'As written'),
    choice('labels', true, 'By their labels'),
    { heading: 'Theme' },
    choice('theme', 'system', 'Same as the system'),
    choice('theme', 'light', 'Light'),
    choice('theme', 'dark', 'Dark'),
    { heading: 'Give up a search after' },
    choice('seconds', 5, '5 seconds'),
    choice('seconds', 30, '30 seconds'),
    choice('seconds', 300, '5 minutes'),
    'separator',
    { label: 'Keyboard shortcuts', icon: Keyboard, onSelect: listShortcuts },
  ];
  return <Menu label="Settings" icon={Settings2} iconOnly align="end" items={items} />;
}
