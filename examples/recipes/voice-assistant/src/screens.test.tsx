// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { AssistantView } from './app/assistant-view';

const voice = {
  listen: () => of({ words: 'Switch the lamp', level: 1 }),
  answer: async () => ({ reply: 'Done', command: 'toggle-lamp' }),
  speak: (words: string) => of({ words, level: 1 }),
};

const talk = () => fireEvent.click(screen.getByText('Talk'));
const stop = () => screen.queryByText('Stop')?.click();

test('the lamp is switched only by a turn that was answered before Stop', () =>
  exploreView({
    render: (control) => <AssistantView voice={control(voice)} />,
    steps: [talk, stop, talk],
    failWith: () => Promise.reject(new Error('offline')),
    limit: 15,
    verify(page, { calls }) {
      const answers = calls.filter(({ method }) => method === 'speak').length;
      expect(page.textContent).toContain(`Reading lamp ${answers % 2 ? 'On' : 'Off'}`);
      expect(page.textContent).toMatch(/Ready when you are|That did not work/);
    },
  }));
