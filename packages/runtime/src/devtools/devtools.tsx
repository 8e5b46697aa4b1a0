'use client';

import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Icon } from './panel/icon.js';
import { Panel } from './panel/panel.js';
import { Styled } from './panel/styled.js';
import { sourcesOf, type Recorder } from './recorder.js';

/**
 * The props of {@link Devtools} and {@link DevtoolsPanel}.
 *
 * @example
 * ```ts
 * const props: DevtoolsProps = { recorder: startRecorder(), theme: 'dark' };
 * ```
 */
export interface DevtoolsProps {
  /**
   * The history to show.
   *
   * @example
   * ```tsx
   * <Devtools recorder={recorder} />
   * ```
   */
  readonly recorder: Recorder;
  /**
   * Forces a theme. Without it, the page's CSS `color-scheme` decides.
   *
   * @example
   * ```tsx
   * <Devtools recorder={recorder} theme="dark" />
   * ```
   */
  readonly theme?: 'light' | 'dark';
}

/**
 * The inspector: a diagram of the blocs, a timeline, the state at any entry, and the requests. It
 * fills its parent, which should be at least 340 px wide and 380 px high, and brings its own styles.
 *
 * @example
 * ```tsx
 * <aside style={{ height: '100vh', width: 420 }}>
 *   <DevtoolsPanel recorder={recorder} />
 * </aside>
 * ```
 */
export function DevtoolsPanel({ recorder, theme }: DevtoolsProps): ReactElement {
  return <Panel {...sourcesOf(recorder)} theme={theme} />;
}

/**
 * A button in the corner of the window that opens {@link DevtoolsPanel} in a drawer. It draws
 * nothing else while it is shut.
 *
 * @example
 * ```tsx
 * const recorder = startRecorder();
 *
 * root.render(
 *   <>
 *     <App />
 *     <Devtools recorder={recorder} />
 *   </>,
 * );
 * ```
 */
export function Devtools({ recorder, theme }: DevtoolsProps): ReactElement {
  const sources = sourcesOf(recorder);
  const [open, setOpen] = useState(false);
  const launcher = useRef<HTMLButtonElement>(null);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    setOpen(false);
    launcher.current?.focus();
  }

  return (
    <Styled className="dcd-dock" theme={theme}>
      <aside aria-label="DeComp devtools" onKeyDown={onKeyDown}>
        <button
          ref={launcher}
          type="button"
          className="dcd-launcher"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <Icon name={open ? 'close' : 'pulse'} /> Blocs
        </button>
        {open && (
          <div className="dcd-drawer">
            <Panel {...sources} />
          </div>
        )}
      </aside>
    </Styled>
  );
}
