import { useBlocState } from '@de-comp/runtime/react';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Session } from '../session.ts';
import { fileName } from '../../../shared/paths.ts';
import { Button } from './Button.tsx';

/** The file's name, after its package's if another tab has the same name. */
function tabLabel(path: string, tabs: readonly string[]): string {
  const name = fileName(path);
  const isShared = tabs.some((other) => other !== path && fileName(other) === name);
  return isShared ? `${path.split('/')[1]}/${name}` : name;
}

/** Unlike `scrollIntoView`, this leaves the page where it is. */
function scrollToTab(strip: Element, tab: Element): void {
  const { left, right } = tab.getBoundingClientRect();
  const box = strip.getBoundingClientRect();
  strip.scrollBy(Math.min(left - box.left, Math.max(right - box.right, 0)), 0);
}

export function Tabs({ session }: { session: Session }): ReactNode {
  const { tabs, active } = useBlocState(session.tabs);
  const edited = useBlocState(session.files, (state) => state.edited, Object.is);
  const list = useRef<HTMLDivElement>(null);
  const activeTab = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    const [strip, tab] = [list.current, activeTab.current?.parentElement];
    if (!strip || !tab) return;
    // It also reports once at the start.
    const observer = new ResizeObserver(() => scrollToTab(strip, tab));
    observer.observe(strip);
    observer.observe(tab);
    return () => observer.disconnect();
  }, [active]);

  const keepingFocus = (change: () => void): void => {
    flushSync(change);
    activeTab.current?.focus();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const index = tabs.indexOf(active);
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const next = tabs.at(moves[event.key] ?? tabs.length);
    if (next) keepingFocus(() => session.tabs.open(next));
    else if (event.key === 'Delete') keepingFocus(() => session.tabs.closeTab(active));
    else return;
    event.preventDefault();
  };

  return (
    <div
      className="pg-tabs"
      role="toolbar"
      aria-label="Open files"
      ref={list}
      onKeyDown={onKeyDown}
    >
      {tabs.map((path) => (
        <div key={path} className="pg-tab" data-edited={edited.includes(path) || undefined}>
          <button
            ref={path === active ? activeTab : undefined}
            type="button"
            title={path}
            aria-current={path === active || undefined}
            tabIndex={path === active ? 0 : -1}
            onClick={() => session.tabs.open(path)}
          >
            {tabLabel(path, tabs)}
            {edited.includes(path) && <span className="pg-label-never"> (edited)</span>}
          </button>
          {path === active && tabs.length > 1 && (
            <Button
              icon="close"
              label="Close this tab"
              tabIndex={-1}
              onClick={() => keepingFocus(() => session.tabs.closeTab(path))}
            />
          )}
        </div>
      ))}
    </div>
  );
}
