// @vitest-environment jsdom
import { fireEvent, render, screen, within } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { App } from './app';

function write(host: string, value: string) {
  const section = within(screen.getByLabelText(host));
  fireEvent.change(section.getByLabelText('Title'), { target: { value } });
  fireEvent.click(section.getByText('Add'));
  return section;
}

const listed = () => screen.queryAllByRole('listitem').map((item) => item.textContent);

beforeEach(() => void render(<App />, { reactStrictMode: true }));

test('the inbox gets every Action, equal ones too', () => {
  write('Inbox', 'Call home');
  write('Inbox', 'Call home');
  expect(listed()).toEqual(['Call home', 'Call home']);
});

test('the quick note closes on the same Action, and the inbox hears nothing', () => {
  expect(write('Quick note', 'Call home').queryByLabelText('Title')).toBeNull();
  expect(listed()).toEqual([]);
});

test('a blank title is state, and no Action', () => {
  expect(write('Inbox', '  ').getByRole('alert').textContent).toBe(
    'A todo needs a title.',
  );
  expect(listed()).toEqual([]);
});
