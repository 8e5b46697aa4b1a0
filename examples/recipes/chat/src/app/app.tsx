import { useMemo, useRef, type ReactNode } from 'react';
import { ChatView } from './chat-view';
import { SampleConversation } from './sample-conversation';

export function App(): ReactNode {
  const conversation = useMemo(() => new SampleConversation(), []);
  const dialog = useRef<HTMLDialogElement>(null);

  // #region views
  const views = (
    <>
      <ChatView
        conversation={conversation}
        compact={false}
        onOtherWindow={() => dialog.current?.showModal()}
      />
      <dialog ref={dialog} aria-label="Chat" style={{ width: '20rem' }}>
        <ChatView
          conversation={conversation}
          compact
          onOtherWindow={() => dialog.current?.close()}
        />
      </dialog>
    </>
  );
  // #endregion

  return (
    <>
      {views}
      <label className="row muted">
        <input
          type="checkbox"
          onChange={(event) => conversation.setOnline(!event.target.checked)}
        />
        Take this made-up chat offline
      </label>
    </>
  );
}
