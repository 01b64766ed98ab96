import { type ReactElement, type ReactNode, useId } from 'react';
import { moveFocus } from './roving.ts';

interface TabsProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly tabs: readonly { readonly value: Value; readonly label: ReactNode }[];
  /** Shown at the right of the tabs. */
  readonly extra?: ReactNode;
  /** The panel of the chosen tab. */
  readonly children?: ReactNode;
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactElement {
  const { label, value, onChange, tabs, extra, children } = props;
  const id = useId();
  return (
    <div className="tabs">
      <div className="pane-head">
        <div
          role="tablist"
          aria-label={label}
          onKeyDown={(event) => moveFocus(event, 'ArrowLeft', 'ArrowRight')?.click()}
        >
          {tabs.map((tab) => (
            <button
              key={tab.value}
              id={`${id}-${tab.value}`}
              type="button"
              role="tab"
              aria-selected={tab.value === value}
              aria-controls={id}
              tabIndex={tab.value === value ? 0 : -1}
              onClick={() => onChange(tab.value)}
            >
              {tab.label}
            </button>
          ))}
        </div>
        {extra}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${value}`}>
        {children}
      </div>
    </div>
  );
}
