import { type ReactElement, useRef } from 'react';
import { useTab, useTabList } from 'react-aria';
import { Item, type Node, type TabListState, useTabListState } from 'react-stately';
import type { TabListProps } from './Tabs.tsx';

export function TabList<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  panel,
}: TabListProps<Value>): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const state = useTabListState<object>({
    selectedKey: value,
    onSelectionChange: (key) => onChange(key as Value),
    children: tabs.map((tab) => (
      <Item key={tab.value} textValue={tab.value}>
        {tab.label}
      </Item>
    )),
  });
  const { tabListProps } = useTabList({ 'aria-label': label }, state, list);
  return (
    <div {...tabListProps} ref={list}>
      {Array.from(state.collection, (node) => (
        <Tab key={node.key} {...{ node, state, panel }} />
      ))}
    </div>
  );
}

interface TabProps {
  readonly node: Node<object>;
  readonly state: TabListState<object>;
  readonly panel: string;
}

function Tab({ node: { key, rendered }, state, panel }: TabProps): ReactElement {
  const tab = useRef<HTMLButtonElement>(null);
  const { tabProps } = useTab({ key }, state, tab);
  return (
    <button {...tabProps} ref={tab} type="button" id={`${panel}-${key}`} aria-controls={panel}>
      {rendered}
    </button>
  );
}
