// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Markdown } from './markdown';

const draw = (text: string) => render(<Markdown text={text} />).container;

test('HTML stays text', () => {
  const html = '<img src="x" onerror="alert(1)"><script>alert(1)</script><h1>';
  const page = draw(html);
  expect(page.textContent).toBe(html);
  expect(page.querySelector('img, script')).toBeNull();
});

test.each([
  '[a](javascript:alert(1))',
  '[a](JavaScript&#58;alert(1))',
  '<javascript:alert(1)>',
  '[a](data:text/html,x)',
])('%s leads nowhere', (text) =>
  expect(draw(text).querySelector('a')!.getAttribute('href')).toBe(''),
);

test('keeps an ordinary link, and leaves h1 to the title', () => {
  expect(
    draw('# [a](https://example.com/)').querySelector('h2 a')!.getAttribute('href'),
  ).toBe('https://example.com/');
});
