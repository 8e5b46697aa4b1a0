import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { ChatLocalization, ChatState } from './contracts';
import './chat.css';

interface Props extends ChatState {
  text: ChatLocalization;
  onType: (draft: string) => void;
  onSubmit: () => void;
  onRetry: (id: number) => void;
  onWindow: () => void;
}

export function ChatLayout(props: Props): ReactNode {
  const { compact, messages, draft, text, onType, onSubmit, onRetry, onWindow } = props;
  const log = useRef<HTMLDivElement>(null);

  function send(): void {
    onSubmit();
    if (log.current) log.current.scrollTop = 0; // With column-reverse, 0 is the bottom.
  }

  // #region enter
  function onKeyDown(event: KeyboardEvent): void {
    const composing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.key !== 'Enter' || event.shiftKey || composing) return;
    event.preventDefault();
    send();
  }
  // #endregion

  return (
    <section className={compact ? 'stack chat chat-compact' : 'card chat'}>
      <div className="row spread">
        <h2>{text.title}</h2>
        <button onClick={onWindow}>{compact ? text.close : text.popOut}</button>
      </div>
      <div
        ref={log}
        className="chat-log"
        role="log"
        aria-label={text.messages}
        tabIndex={0}
      >
        <ol>
          {messages.map(({ id, body, status }) => (
            <li key={id} data-status={status}>
              <p dir="auto">{body}</p>
              <small className={status === 'received' ? 'visually-hidden' : undefined}>
                <span>{text.status[status]}</span>
                {status === 'failed' && (
                  <button
                    onClick={() => {
                      log.current?.focus();
                      onRetry(id);
                    }}
                  >
                    {text.resend}
                  </button>
                )}
              </small>
            </li>
          ))}
        </ol>
      </div>
      <div className="row">
        <textarea
          className="grow"
          rows={1}
          dir="auto"
          aria-label={text.draft}
          placeholder={text.draft}
          value={draft}
          onChange={(event) => onType(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <button className="primary" onClick={send}>
          {text.send}
        </button>
      </div>
    </section>
  );
}
