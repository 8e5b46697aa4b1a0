// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { cleanup, render } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { StatsBloc } from '../domain/stats-bloc';
import { text } from '../test-support/text';
import { StatsWidget } from './stats-widget';

afterEach(cleanup);

test.each([
  [0, 0, '0%0 of 0'],
  [3, 1, '25%1 of 4'],
  [1, 999, '99%999 of 1000'],
  [0, 2, '100%2 of 2'],
])('%i active and %i completed read %s', (active, completed, headline) => {
  const fake = fakeBloc(StatsBloc, {
    state: { status: 'ready', active, completed },
    localization: text,
  });
  const { container } = render(
    <BlocProvider of={StatsBloc} value={fake.bloc}>
      <StatsWidget />
    </BlocProvider>,
  );
  expect(container.textContent).toBe(`${headline}Active${active}Completed${completed}`);
});
