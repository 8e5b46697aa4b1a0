import { useId, type KeyboardEvent, type ReactNode } from 'react';
import { tabs, type Tab } from '../domain/home-state';
import type { HomeLocalization } from '../localization/home-localization';

export interface TabsLayoutProps {
  text: HomeLocalization;
  selected: Tab;
  /** What the selected tab shows. */
  children: ReactNode;
  onSelect(tab: Tab): void;
  onNewTodo(): void;
}

export function TabsLayout(props: TabsLayoutProps): ReactNode {
  const { text, selected, children, onSelect, onNewTodo } = props;
  const id = useId();

  return (
    <div className="home">
      <div className="home-bar">
        <div role="tablist" onKeyDown={moveToOtherTab}>
          {tabs.map((tab) => (
            <button
              key={tab}
              id={`${id}-${tab}`}
              type="button"
              role="tab"
              aria-selected={tab === selected}
              aria-controls={id}
              tabIndex={tab === selected ? 0 : -1}
              onClick={() => onSelect(tab)}
            >
              {text.tabs[tab]}
            </button>
          ))}
        </div>
        <button type="button" className="home-new" onClick={onNewTodo}>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M12 5v14M5 12h14" />
          </svg>
          <span>{text.newTodo}</span>
        </button>
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${selected}`}>
        {children}
      </div>
    </div>
  );
}

/** With two tabs, either arrow leads to the other one, whatever the writing direction. */
function moveToOtherTab({ key, currentTarget }: KeyboardEvent): void {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
  const other = currentTarget.querySelector<HTMLElement>('[aria-selected="false"]');
  other?.focus();
  other?.click();
}
