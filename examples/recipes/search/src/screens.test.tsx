// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { sampleMenu } from './app/sample-menu';
import { SearchView } from './app/search-view';

const box = () =>
  screen.getByLabelText<HTMLInputElement>('Search the menu', { selector: 'input' });
const type = (value: string) => () => fireEvent.change(box(), { target: { value } });

test('the matches are those of the query, or its failure is told', () =>
  exploreView({
    render: (control) => <SearchView menu={control(sampleMenu)} />,
    steps: [type('ca'), type('pea'), () => screen.queryByText('Try again')?.click()],
    failWith: () => Promise.reject(new Error('offline')),
    limit: 15,
    always(page) {
      if (page.textContent.includes('dishes found'))
        expect(page.textContent.includes('Carrot')).toBe(box().value === 'ca');
    },
    verify(page, { calls, failedCalls }) {
      expect(box().value).toBe('pea');
      expect(page.textContent).toContain(
        failedCalls.includes(calls.at(-1)!) ? 'did not go through' : 'Pea risotto',
      );
    },
  }));
