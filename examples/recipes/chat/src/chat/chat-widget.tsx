import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ChatBloc } from './chat-bloc';
import { ChatLayout } from './chat-layout';

export function ChatWidget(): ReactNode {
  const bloc = useBloc(ChatBloc);
  return (
    <ChatLayout
      {...useBlocState(bloc)}
      text={useLocalization(bloc)}
      onType={(draft) => bloc.add({ type: 'typed', draft })}
      onSubmit={() => bloc.add({ type: 'submitted' })}
      onRetry={(id) => bloc.add({ type: 'retried', id })}
      onWindow={() => bloc.add({ type: 'windowPressed' })}
    />
  );
}
