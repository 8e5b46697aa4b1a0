import type { ChatLocalization } from '../chat/contracts';

export const english: ChatLocalization = {
  title: 'Bike workshop',
  popOut: 'Pop out',
  close: 'Close',
  messages: 'Messages',
  draft: 'Write a message',
  send: 'Send',
  resend: 'Send again',
  status: {
    received: 'Received',
    sending: 'Sending…',
    sent: 'Sent',
    failed: 'Not sent',
  },
};
