import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { ChatBloc } from './chat/chat-bloc';
import type { Message } from './chat/contracts';

const hello: Message = { id: 1, body: 'Hello', status: 'received' };

test('a message that arrives never disturbs the draft', () =>
  exploreBloc({
    build: (control) =>
      new ChatBloc(
        control({ messages: () => of([], [hello]), send() {}, resend() {} }),
        english,
      ),
    steps: [
      (bloc) => bloc.add({ type: 'initialize', compact: false }),
      (bloc) => bloc.add({ type: 'typed', draft: 'Hi' }),
      (bloc) => bloc.add({ type: 'initialize', compact: true }),
    ],
    verify: ({ state }) =>
      expect(state).toEqual({ compact: true, messages: [hello], draft: 'Hi' }),
  }));
