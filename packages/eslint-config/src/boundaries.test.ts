import { existsSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { boundaries } from './index.js';

const bloc = 'components/cart/src/domain/cart-bloc.ts';
const widget = 'components/cart/src/ui/cart-widget.tsx';
const layout = 'components/cart/src/ui/cart-layout.tsx';
const nestedLayout = 'components/cart/src/ui/layouts/empty.tsx';

function lint(file: string, code: string, config = boundaries()) {
  const parsing = { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescript.parser } };
  return new Linter().verify(code, [parsing, ...config], file);
}

type Case = [file: string, code: string];

const rules: Record<string, { guide: string; passes: Case[]; fails: Case[] }> = {
  'no-app-imports': {
    guide: 'component',
    passes: [[widget, `import '@components/price'; import './apps/list';`]],
    fails: [
      [widget, `import { config } from '@apps/shop';`],
      [widget, `export * from '../../../../apps/shop/src/config';`],
      [widget, `void import('@apps/shop');`],
    ],
  },
  'no-router-imports': {
    guide: 'coordinator',
    passes: [[widget, `import './history'; import 'history-of-art';`]],
    fails: [
      [widget, `import { Link } from 'react-router';`],
      [widget, `import { RouterProvider } from 'react-router/dom';`],
      [widget, `import { useRouter } from 'next/navigation';`],
      [widget, `void import('@tanstack/react-router');`],
    ],
  },
  'no-data-imports': {
    guide: 'repository',
    passes: [
      [bloc, `import type { CartRepository } from '../data/cart-repository';`],
      [nestedLayout, `import type { Line } from '../../data/cart-repository';`],
    ],
    fails: [
      [bloc, `import type { Order } from '@data/orders';`],
      [bloc, `import { api } from '../../../../data/orders/src';`],
      ['components/cart/src/index.ts', `export * from '../../../data/orders/src';`],
      [bloc, `void import('../../../../data/orders/src');`],
    ],
  },
  'no-fetch': {
    guide: 'repository',
    passes: [[bloc, `repository.fetch(); const load = (fetch: () => void) => fetch();`]],
    fails: [
      [bloc, `fetch('/cart');`],
      [bloc, `globalThis.fetch('/cart');`],
      [bloc, `const { fetch: get } = window;`],
      [bloc, `new WebSocket(address);`],
      [bloc, `navigator.sendBeacon('/seen');`],
      [bloc, `import { ajax } from 'rxjs/ajax';`],
    ],
  },
  'no-storage': {
    guide: 'repository',
    passes: [[bloc, `repository.save(jar.cookie); const caches = new Map(); caches.clear();`]],
    fails: [
      [bloc, `localStorage.getItem('cart');`],
      [widget, `window['sessionStorage'].clear();`],
      [bloc, `document.cookie = 'a=1';`],
      [bloc, `window.document.cookie = 'a=1';`],
      [bloc, `import { persist } from '@de-comp/runtime/persistence';`],
    ],
  },
  'no-react-in-domain': {
    guide: 'component',
    passes: [
      [bloc, `import { Bloc } from '@de-comp/runtime'; import 'reactive-thing';`],
      [widget, `import { useId } from 'react';`],
    ],
    fails: [
      [bloc, `import type { ReactNode } from 'react';`],
      [bloc, `import { useBloc } from '@de-comp/runtime/react';`],
      [bloc, `import { CartWidget } from '../ui/cart-widget';`],
      [`${bloc}x`, `export const icon = <svg><path /></svg>;`],
    ],
  },
  'no-bloc-in-layout': {
    guide: 'widget-and-layout',
    passes: [
      [layout, `import type { CartState } from '../domain/cart-state'; import './block';`],
      [widget, `import { CartBloc } from '../domain/cart-bloc';`],
    ],
    fails: [
      [layout, `import * as cart from '../domain/cart-bloc';`],
      [nestedLayout, `import { useBlocState } from '@de-comp/runtime/react';`],
      [layout, `import { TabCubit as Tabs } from '..';`],
      ['apps/shop/src/cart-layout.tsx', `import { CartBloc } from '@components/cart';`],
    ],
  },
  'no-bloc-construction': {
    guide: 'view',
    passes: [
      [widget, `useBloc(CartBloc); new Map(); <BlocProvider of={CartBloc} value={cart} />;`],
    ],
    fails: [
      [widget, `new CartBloc(repository);`],
      [bloc, `new tabs.TabCubit();`],
      [widget, `<BlocProvider of={CartBloc} create={build} />;`],
    ],
  },
  'no-literal-text': {
    guide: 'localization',
    passes: [
      [layout, `<p className="total" aria-label={text.total}>{low}° – {high}°&nbsp;(1)</p>;`],
      [layout, `<p>{status === 'empty' ? text.empty : format(total, 'short')}</p>;`],
      [layout, '<><img alt="" /><style>{`p { color: red }`}</style>{`${count}%`}</>;'],
    ],
    fails: [
      [layout, `<p>Total</p>;`],
      [layout, `<>المجموع</>;`],
      [layout, `<p>{empty ? 'Nothing here' : total}</p>;`],
      [layout, `<p>{name ?? 'Guest'}</p>;`],
      [layout, `<p>{count + ' items'}</p>;`],
      [layout, '<p>{`${count} items`}</p>;'],
      [layout, `<input placeholder="Search" />;`],
      [layout, `<button aria-label={'Close'} />;`],
    ],
  },
};

describe.each(Object.entries(rules))('%s', (rule, { guide, passes, fails }) => {
  test.each(passes)('passes in %s: %s', (file, code) => {
    expect(lint(file, code)).toEqual([]);
  });

  test.each(fails)('fails in %s: %s', (file, code) => {
    expect(lint(file, code)).toMatchObject([
      { ruleId: `de-comp/${rule}`, severity: 2, message: expect.stringContaining(`/${guide}/`) },
    ]);
  });

  test('is documented, and names a guide that exists', () => {
    expect(readFileSync('src/content/docs/reference/lint-rules.mdx', 'utf8')).toContain(
      `### ${rule}`,
    );
    expect(existsSync(`src/content/docs/guides/${guide}.mdx`)).toBe(true);
  });
});

test('every rule has cases above', () => {
  expect(Object.keys(boundaries()[0]?.plugins?.['de-comp']?.rules ?? {})).toEqual(
    Object.keys(rules),
  );
});

test.each(['apps/shop/src/main.tsx', 'components/cart/src/ui/cart-widget.test.tsx'])(
  '%s may do what a component may not',
  (file) => {
    expect(lint(file, `import '@data/orders'; new CartBloc(fetch); <p>Total</p>;`)).toEqual([]);
  },
);

test('root moves the boundaries to another folder', () => {
  const config = boundaries({ root: 'examples' });
  expect(lint(`examples/${bloc}`, 'fetch(url);', config)).toHaveLength(1);
  expect(lint(bloc, 'fetch(url);', config)).toEqual([]);
});

test("a project's own restrictions apply beside ours", () => {
  const own: Linter.Config = { rules: { 'no-restricted-globals': ['error', 'alert'] } };
  expect(
    lint(bloc, 'alert(fetch(url));', [...boundaries(), own]).map(({ ruleId }) => ruleId),
  ).toEqual(['no-restricted-globals', 'de-comp/no-fetch']);
});
