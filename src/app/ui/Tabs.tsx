import { type ReactElement, type ReactNode, useId, useLayoutEffect, useMemo } from 'react';
import { useResources } from '../stores/resources.ts';
import { holdKey } from './load-aria.ts';

export interface TabListProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly tabs: readonly { readonly value: Value; readonly label: ReactNode }[];
  /** The panel's element id. A tab's is this, a hyphen and its value. */
  readonly panel: string;
}

interface TabsProps<Value extends string> extends Omit<TabListProps<Value>, 'panel'> {
  /** Shown at the right of the tabs. */
  readonly extra?: ReactNode;
  /** The panel of the chosen tab. */
  readonly children?: ReactNode;
}

/** Only the list changes hands when React Aria arrives, so an editor or a drawing in the panel stays as it is. */
export function Tabs<Value extends string>({ extra, children, ...list }: TabsProps<Value>): ReactElement {
  const aria = useResources((resources) => resources.aria);
  const panel = useId();
  const TabList = aria?.TabList ?? WaitingTabList;
  // Read while the old list is still in the document.
  const focused = useMemo(() => aria && document.querySelector('[role=tab]:focus-visible')?.id, [aria]);
  useLayoutEffect(() => {
    if (focused?.startsWith(`${panel}-`)) document.getElementById(focused)?.focus();
  }, [focused, panel]);

  return (
    <div className="tabs">
      <div className="pane-head">
        <TabList {...list} panel={panel} />
        {extra}
      </div>
      <div id={panel} role="tabpanel" aria-labelledby={`${panel}-${list.value}`}>
        {children}
      </div>
    </div>
  );
}

/** The same elements as `TabList` gives. It acts on the press, since the release may land on its successor. */
function WaitingTabList<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  panel,
}: TabListProps<Value>): ReactElement {
  return (
    <div role="tablist" aria-label={label} onKeyDown={holdKey}>
      {tabs.map((tab) => (
        <button
          key={tab.value}
          id={`${panel}-${tab.value}`}
          type="button"
          role="tab"
          aria-selected={tab.value === value}
          aria-controls={panel}
          tabIndex={tab.value === value ? 0 : -1}
          onMouseDown={() => onChange(tab.value)}
          onClick={() => onChange(tab.value)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
