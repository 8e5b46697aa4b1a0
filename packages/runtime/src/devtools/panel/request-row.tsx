import { useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { previewOf } from '../recording/describe.js';
import type { Request, RequestsSource } from '../requests/request.js';
import { ValueTree } from './value-tree.js';

const statusNames: Readonly<Record<Request['status'], string>> = {
  waiting: 'Waiting',
  streaming: 'Streaming',
  done: 'Done',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

/** Leaves the focus in the app, where losing it might close a menu and cancel the very request. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

function callOf({ method, args }: Request): ReactElement {
  const previews = args?.members?.map(({ value }) =>
    value.text === 'AbortSignal' ? 'signal' : previewOf(value),
  );
  return (
    <code className="dcd-summary">
      <b>{method}</b>
      {args && `(${previews?.join(', ') ?? ''})`}
    </code>
  );
}

export function RequestRow(props: {
  request: Request;
  send: RequestsSource['send'];
}): ReactElement {
  const { request, send } = props;
  const { id, args, bloc, cause, status, delay, isOpen, reply, duration } = request;
  const toggle = useRef<HTMLButtonElement>(null);
  const [isExpanded, setExpanded] = useState(false);
  const shownDelay = status === 'cancelled' ? undefined : delay;

  function act(type: 'release' | 'fail'): void {
    // The button that was pressed is about to go.
    if (toggle.current?.parentElement?.matches(':focus-within'))
      toggle.current.focus({ preventScroll: true });
    send({ type, id });
  }

  return (
    <li className="dcd-request" data-status={shownDelay ?? status}>
      <button
        ref={toggle}
        type="button"
        className="dcd-request-main"
        aria-expanded={isExpanded}
        onClick={() => setExpanded(!isExpanded)}
      >
        <span className="dcd-status">
          {shownDelay ? { hold: 'Held', slow: 'Slowed' }[shownDelay] : statusNames[status]}
        </span>{' '}
        {callOf(request)}{' '}
        <span className="dcd-time">
          {duration !== undefined && `${Math.round(duration).toLocaleString('en')} ms`}
        </span>{' '}
        <span className="dcd-request-cause">
          {cause && <span data-kind="event">{cause}</span>}
          {cause && bloc && ' in '}
          {bloc ?? 'Not traced to a bloc'}
        </span>
      </button>
      <span className="dcd-request-actions" onMouseDown={keepFocus}>
        {delay && (
          <button type="button" className="dcd-primary" onClick={() => act('release')}>
            Release
          </button>
        )}
        {isOpen && (
          <button type="button" onClick={() => act('fail')}>
            Fail
          </button>
        )}
      </span>
      {isExpanded && (
        <div className="dcd-request-values">
          {args && <ValueTree name="arguments" value={args} startsOpen />}
          {reply ? (
            <ValueTree name="last reply" value={reply} startsOpen />
          ) : (
            <p className="dcd-note">No reply has been delivered.</p>
          )}
        </div>
      )}
    </li>
  );
}
