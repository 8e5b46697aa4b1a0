import { useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Session } from '../session.ts';
import { Button, TextButton } from './Button.tsx';

/** `onRemove` must move the focus, because the button that has it is removed with its notice. */
export function Notices({ session, onRemove }: { session: Session; onRemove(): void }): ReactNode {
  const notices = useBlocState(session.notices);
  const removing = (action: () => void) => (): void => {
    onRemove();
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
            <TextButton
              key={label}

              onClick={removing(run)}
            >
              {label}
            </TextButton>
          ))}
          {!lasting && (
            <Button
              icon="close"
              label="Dismiss"
              onClick={removing(() => session.notices.dismiss(topic))}
            />
          )}
        </div>
      ))}
    </div>
  );
}
