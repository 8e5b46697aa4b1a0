// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app/app';
import { english } from './app/english';
import { SampleConversation } from './app/sample-conversation';
import { ChatBloc } from './chat/chat-bloc';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('both places share messages but not drafts, and a failed message goes again', async () => {
  render(<App />);
  const [main, other] =
    screen.getAllByLabelText<HTMLTextAreaElement>('Write a message');
  fireEvent.click(screen.getByRole('checkbox'));
  fireEvent.change(other!, { target: { value: 'unfinished' } });
  fireEvent.change(main!, { target: { value: '<b>明日</b>' } });
  fireEvent.keyDown(main!, { key: 'Enter', isComposing: true });
  fireEvent.keyDown(main!, { key: 'Enter', shiftKey: true });
  expect(screen.queryAllByText('Sending…')).toHaveLength(0);

  fireEvent.keyDown(main!, { key: 'Enter' });
  fireEvent.keyDown(main!, { key: 'Enter' });
  expect([main?.value, other?.value]).toEqual(['', 'unfinished']);
  await act(() => vi.runAllTimersAsync());
  expect(screen.getAllByText('Not sent')).toHaveLength(2);

  fireEvent.click(screen.getByRole('checkbox'));
  fireEvent.click(screen.getByRole('button', { name: 'Send again' }));
  await act(() => vi.runAllTimersAsync());
  expect(screen.getAllByText('<b>明日</b>')).toHaveLength(2);
  expect(screen.getAllByText('Noted, thank you!')).toHaveLength(2);
});

test('a message is delivered even if the bloc that sent it closes', async () => {
  const conversation = new SampleConversation();
  const sender = new ChatBloc(conversation, english);
  sender.add({ type: 'typed', draft: 'Friday' });
  sender.add({ type: 'submitted' });
  sender.close();
  await vi.runAllTimersAsync();

  const reader = new ChatBloc(conversation, english);
  reader.add({ type: 'initialize', compact: false });
  expect(reader.state.messages).toContainEqual({
    id: 3,
    body: 'Friday',
    status: 'sent',
  });
});
