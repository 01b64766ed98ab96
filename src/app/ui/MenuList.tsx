// biome-ignore-all lint/suspicious/noArrayIndexKey: items have no state, and labels may repeat.
import { Check } from 'lucide-react';
import { type ReactElement, type RefObject, useRef } from 'react';
import { useInteractOutside } from 'react-aria';
import { Header, Menu, MenuItem as MenuOption, MenuSection, Popover, Separator, Text } from 'react-aria-components';
import type { MenuChoice, MenuItem } from './Menu.tsx';

interface MenuListProps {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly align?: 'start' | 'end';
  readonly trigger: RefObject<HTMLButtonElement | null>;
  readonly onClose: () => void;
}

interface Section {
  readonly heading?: string;
  readonly choices: MenuChoice[];
}

const MARGIN = 6;

/** A section runs from one heading or separator to the next. */
function sectionsOf(items: readonly MenuItem[]): (Section | 'separator')[] {
  const sections: (Section | 'separator')[] = [];
  for (const item of items) {
    const last = sections.at(-1);
    if (item === 'separator') sections.push(item);
    else if ('heading' in item) sections.push({ heading: item.heading, choices: [] });
    else if (typeof last === 'object') last.choices.push(item);
    else sections.push({ choices: [item] });
  }
  return sections;
}

/** It is not modal, so that one click goes from an open menu to the next. */
export function MenuList({ label, items, align = 'start', trigger, onClose }: MenuListProps): ReactElement {
  const popover = useRef<HTMLElement>(null);
  const isOutside = (target: EventTarget | null): boolean => !trigger.current?.contains(target as Node);
  useInteractOutside({
    ref: popover,
    onInteractOutside: () => {},
    onInteractOutsideStart: ({ target }) => isOutside(target) && onClose(),
  });

  // The focus goes back first, so that a dialog which the choice opens knows where to return it.
  function choose({ onSelect }: MenuChoice): void {
    onClose();
    trigger.current?.focus();
    onSelect();
  }

  function option(choice: MenuChoice, id: string): ReactElement {
    const { label, hint, icon, checked, disabled } = choice;
    const Icon = checked ? Check : icon;
    return (
      <MenuOption
        key={id}
        id={id}
        className="menu-item"
        textValue={label}
        isDisabled={disabled}
        onAction={() => choose(choice)}
      >
        {(Icon || checked === false) && <span className="menu-icon">{Icon && <Icon size={15} aria-hidden />}</span>}
        <span>
          <Text slot="label">{label}</Text>
          {hint && (
            <Text slot="description" elementType="small">
              {hint}
            </Text>
          )}
        </span>
      </MenuOption>
    );
  }

  function section(each: Section | 'separator', i: number): ReactElement {
    if (each === 'separator') return <Separator key={i} />;
    const { heading, choices } = each;
    const selectionMode = choices.some(({ checked }) => checked !== undefined) ? 'single' : undefined;
    const selectedKeys = choices.flatMap(({ checked }, j) => (checked ? `${i} ${j}` : []));
    return (
      <MenuSection key={i} {...{ selectionMode, selectedKeys }}>
        {heading && <Header className="menu-heading">{heading}</Header>}
        {choices.map((choice, j) => option(choice, `${i} ${j}`))}
      </MenuSection>
    );
  }

  return (
    <Popover
      ref={popover}
      className="menu"
      triggerRef={trigger}
      placement={`bottom ${align}`}
      offset={MARGIN}
      containerPadding={MARGIN}
      isOpen
      isNonModal
      onOpenChange={onClose}
      shouldCloseOnInteractOutside={isOutside}
    >
      <Menu aria-label={label} autoFocus="first" shouldFocusWrap escapeKeyBehavior="none">
        {sectionsOf(items).map(section)}
      </Menu>
    </Popover>
  );
}
