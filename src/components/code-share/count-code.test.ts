import { expect, test } from 'vitest';
import { countCode, countLines } from './count-code.ts';

test('counts code, and not blanks or comments', () => {
  expect(countLines('/**\n * Why.\n */\nconst a = 1; // one\n\n  // two\n* { margin: 0 }\n')).toBe(
    2,
  );
});

test('sorts files by who owns them', () => {
  const lines = (count: number) => 'x\n'.repeat(count);
  const files = {
    'apps/board/src/main.tsx': lines(1),
    'apps/board/src/view.tsx': lines(10),
    'apps/board/src/list-localization.ts': lines(2),
    'apps/board/src/board.css': lines(3),
    'components/list/src/list-localization.ts': lines(4),
    'components/list/src/list.css': lines(40),
    'data/api/src/index.ts': lines(5),
    'shared/theme/src/theme.css': lines(600),
  };
  expect(countCode({ directory: 'apps/board', files })).toEqual({
    wiring: 11,
    text: 2,
    styles: 3,
    components: 44,
    data: 5,
  });
});
