import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Session } from '../session.ts';
import { Button } from './Button.tsx';

/** `onGone` takes the focus from a button that is about to go with its notice. */
export function Notices({ session, onGone }: { session: Session; onGone(): void }): ReactNode {
  const notices = useBlocState(session.notices);
  const leaving = (action: () => void) => (): void => {
    onGone();
    action();
  };
  return (
    <div className="pg-notices" role="status">
      {notices.map(({ topic, text, warning, lasting, address, actions }) => (
        <div key={topic} className={warning ? 'pg-notice pg-warning' : 'pg-notice'}>
          <p>{text}</p>
          {address && (
            <input
              readOnly
              aria-label="Link to this code"
              value={address}
              onFocus={({ target }) => target.select()}
            />
          )}
          {actions?.map(({ label, run }) => (
            <button
              key={label}
              type="button"
              className="pg-button pg-action"
              onClick={leaving(run)}
            >
              {label}
            </button>
          ))}
          {!lasting && (
            <Button
              icon="close"
              label="Dismiss"
              onClick={leaving(() => session.notices.dismiss(topic))}
            />
          )}
        </div>
      ))}
    </div>
  );
}
