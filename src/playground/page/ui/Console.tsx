import { useBlocState } from '@de-comp/runtime/react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Session } from '../session.ts';
import { Button } from './Button.tsx';
import { LocationLink } from './LocationLink.tsx';

export function Console({ session }: { session: Session }): ReactNode {
  const { lines, dropped } = useBlocState(session.console);
  const log = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);

  useLayoutEffect(() => {
    if (isAtEnd.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [lines]);

  return (
    <div className="pg-console">
      <div className="pg-strip">
        <span className="pg-strip-title">Console</span>
        {dropped > 0 && (
          <span className="pg-dropped">{dropped.toLocaleString('en')} lines left out</span>
        )}
        <span className="pg-spacer" />
        <Button
          icon="erase"
          label="Clear"
          labelled="always"
          onClick={() => session.console.clear()}
        />
      </div>
      <div
        ref={log}
        className="pg-log"
        role="log"
        aria-label="Console output"
        aria-live="off"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          isAtEnd.current = scrollHeight - scrollTop - clientHeight < 24;
        }}
      >
        {lines.length === 0 && <p className="pg-empty">What the code logs appears here.</p>}
        {lines.map(({ id, level, text, file, line }) => (
          <div key={id} className="pg-line" data-level={level}>
            <span>{text}</span>
            <LocationLink session={session} file={file} line={line} />
          </div>
        ))}
      </div>
    </div>
  );
}
