import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import {
  replyModes,
  type ReplyMode,
  type RequestsSource,
  type RequestsState,
} from '../requests/request.js';
import { Icon } from './icon.js';
import { keepFocus, RequestRow } from './request-row.js';
import { TestView, type AddFile } from './test-view.js';

const modes: Readonly<Record<ReplyMode, { name: string; effect: string }>> = {
  pass: { name: 'Pass', effect: 'New replies arrive as usual.' },
  slow: { name: 'Slow', effect: 'New replies arrive two seconds late.' },
  hold: { name: 'Hold', effect: 'New replies wait until you release them.' },
  fail: { name: 'Fail', effect: 'New replies fail.' },
};

interface RequestsProps {
  readonly state: RequestsState;
  readonly send: RequestsSource['send'];
  readonly onAddFile?: AddFile;
}

function ModePicker({ state, send }: RequestsProps): ReactElement {
  const name = useId();
  return (
    <div className="dcd-modes" role="radiogroup" aria-label="Replies">
      {replyModes.map((mode) => (
        <label key={mode} title={modes[mode].effect}>
          <input
            type="radio"
            name={name}
            checked={state.mode === mode}
            onChange={() => send({ type: 'setMode', mode })}
          />
          {modes[mode].name}
        </label>
      ))}
    </div>
  );
}

/** The Requests tab of an app that has called `recordRequests`. */
export function RequestsTab({ state, send, onAddFile }: RequestsProps): ReactElement {
  const { mode, requests, blocs, test } = state;
  const list = useRef<HTMLOListElement>(null);
  const copyButton = useRef<HTMLButtonElement>(null);
  const isFollowing = useRef(true);
  const [chosenId, setChosenId] = useState<number>();
  const lastCaller = requests.filter(({ bloc }) => bloc).at(-1)?.bloc;
  const chosen =
    blocs.find(({ id }) => id === chosenId) ??
    blocs.find(({ label }) => label === lastCaller) ??
    blocs[0];
  const lastId = requests.at(-1)?.id;

  useEffect(() => {
    if (list.current && isFollowing.current) list.current.scrollTop = list.current.scrollHeight;
  }, [lastId]);

  function closeTest(): void {
    send({ type: 'closeTest' });
    copyButton.current?.focus();
  }

  return (
    <div className="dcd-requests">
      {test ? (
        <TestView test={test} onClose={closeTest} onAddFile={onAddFile} />
      ) : (
        <>
          <div className="dcd-toolbar">
            <ModePicker state={state} send={send} />
            <span className="dcd-mode-effect">{modes[mode].effect}</span>
            <button
              type="button"
              disabled={!requests.some(({ delay }) => delay)}
              onMouseDown={keepFocus}
              onClick={() => send({ type: 'releaseAll' })}
            >
              Release all
            </button>
            <button
              type="button"
              title="Clear finished requests"
              onClick={() => send({ type: 'clear' })}
            >
              <Icon name="clear" />
              <span className="dcd-visually-hidden">Clear finished requests</span>
            </button>
          </div>
          {requests.length === 0 && (
            <p className="dcd-empty">Use the app. Each call of a repository appears here.</p>
          )}
          <ol
            ref={list}
            className="dcd-request-list"
            aria-label="Requests"
            hidden={requests.length === 0}
            onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
              (isFollowing.current = scrollHeight - scrollTop - clientHeight < 24)
            }
          >
            {requests.map((request) => (
              <RequestRow key={request.id} request={request} send={send} />
            ))}
          </ol>
        </>
      )}
      <div className="dcd-toolbar dcd-copy-bar">
        <select
          aria-label="Bloc to copy as a test"
          disabled={!chosen}
          value={chosen?.id ?? ''}
          onChange={({ target }) => setChosenId(Number(target.value))}
        >
          {!chosen && <option value="">No bloc has been used yet</option>}
          {[...blocs]
            .sort((a, b) => a.id - b.id)
            .map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
        </select>
        <button
          ref={copyButton}
          type="button"
          disabled={!chosen}
          onClick={() => chosen && send({ type: 'writeTest', id: chosen.id })}
        >
          <Icon name="copy" /> Copy as test
        </button>
      </div>
    </div>
  );
}

export function NoRequests(): ReactElement {
  return (
    <div className="dcd-requests">
      <div className="dcd-empty dcd-opt-in">
        <p>To hold, slow or fail a repository’s replies, wrap it where the app creates it.</p>
        <code>
          {"import { recordRequests } from '@de-comp/runtime/devtools';\n\n"}
          {'const repository = recordRequests(new MyRepository());'}
        </code>
      </div>
    </div>
  );
}
