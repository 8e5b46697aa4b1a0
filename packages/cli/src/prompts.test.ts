import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { parseName } from './generator/name.ts';
import { askChoice, askText } from './prompts.ts';

const question = { message: 'Which?', nonInteractiveError: 'Pass a flag.' };

function terminal(isTTY = true) {
  const input = Object.assign(new PassThrough(), { isTTY, setRawMode: () => input });
  const output = Object.assign(new PassThrough(), { isTTY, columns: 200, rows: 40 });
  let shown = '';
  output.on('data', (chunk) => (shown += chunk));
  return { input, output, shown: () => shown };
}

test('a bad answer is explained, and the question stays open', async () => {
  const screen = terminal();
  const answer = askText(question, parseName, screen);
  screen.input.write('2\r');
  await expect.poll(screen.shown, { timeout: 20_000 }).toContain('not a valid identifier');
  screen.input.write('\x7fCart\r');
  expect(await answer).toBe('Cart');
});

test('a choice is made with the arrow keys', async () => {
  const screen = terminal();
  const answer = askChoice(question, [{ value: 'a' }, { value: 'b' }], screen);
  screen.input.write('\x1b[B\r');
  expect(await answer).toBe('b');
});

test('Ctrl+C cancels', async () => {
  const screen = terminal();
  const answer = askChoice(question, [{ value: 'a' }], screen);
  screen.input.write('\x03');
  await expect(answer).rejects.toThrow('Cancelled');
});

test('without a terminal, nothing is asked', async () => {
  const screen = terminal(false);
  await expect(askText(question, parseName, screen)).rejects.toThrow('Pass a flag.');
  expect(screen.shown()).toBe('');
});
