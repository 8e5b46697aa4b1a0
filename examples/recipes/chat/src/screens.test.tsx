// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ChatView } from './app/chat-view';
import { SampleConversation } from './app/sample-conversation';

let conversation: SampleConversation;

const box = () => screen.getByLabelText<HTMLTextAreaElement>('Write a message');
const type = (value: string) => fireEvent.change(box(), { target: { value } });

test('going offline loses neither a message nor the next draft', () =>
  exploreView({
    render(control) {
      conversation = new SampleConversation();
      return (
        <ChatView
          conversation={control(conversation)}
          compact={false}
          onOtherWindow={() => {}}
        />
      );
    },
    steps: [
      () => {
        type('Friday?');
        fireEvent.click(screen.getByText('Send'));
      },
      () => {
        conversation.setOnline(false);
        type('Or Monday');
      },
    ],
    limit: 10,
    verify() {
      expect(screen.getByText('Friday?').closest('li')?.textContent).toMatch(
        /Sent|Not sent/,
      );
      expect(box().value).toBe('Or Monday');
    },
  }));
