// @vitest-environment jsdom
import { failure, success } from '@de-comp/runtime';
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { TrailsView } from './app/trails-view';

const bug = new Error('A bug');
const trails = async () =>
  success([{ id: 'larch', name: 'Larch Ridge', kilometres: 12.8 }]);
const load = () => fireEvent.click(screen.getByText(/Find trails|Try again/));

test.each([
  ['You seem to be offline', () => failure({ type: 'offline' })],
  ['The trails could not be loaded', () => Promise.reject(bug)],
])('two presses end with the trails, or with "%s"', async (message, failWith) => {
  await exploreView({
    render: (control) => <TrailsView trails={control({ trails })} />,
    steps: [load, load],
    failWith,
    errors: [bug],
    verify: (page, { calls, failedCalls }) =>
      expect(page.textContent).toContain(
        failedCalls.includes(calls.at(-1)!) ? message : 'Larch Ridge',
      ),
  });
});
