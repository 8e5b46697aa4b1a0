import { existsSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { boundaries } from './index.js';

const bloc = 'components/cart/src/domain/cart-bloc.ts';
const widget = 'components/cart/src/ui/cart-widget.tsx';
const layout = 'components/cart/src/ui/cart-layout.tsx';
const nestedLayout = 'components/cart/src/ui/layouts/empty.tsx';
const compactBloc = 'components/cart/src/cart-bloc.ts';
const compactLayout = 'components/cart/src/cart-layout.tsx';
const api = 'data/orders/src/orders-api.ts';
const view = 'apps/shop/src/features/cart/cart-view.tsx';

function lint(file: string, code: string, config = boundaries()) {
  const parsing = { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescript.parser } };
  return new Linter().verify(code, [parsing, ...config], file);
}

type Case = [file: string, code: string];

const rules: Record<string, { guide: string; passes: Case[]; fails: Case[] }> = {
  'no-app-imports': {
    guide: 'component',
    passes: [
      [view, `import '../../config';`],
      [widget, `import '@components/price'; import './apps/list';`],
    ],
    fails: [
      [api, `import '../../../apps/shop/src/config';`],
      ['shared/theme/src/index.ts', `import '@apps/shop';`],
      [widget, 'void import(`../../../../apps/shop/src/${page}`);'],
      [widget, `type Config = import('@apps/shop').Config;`],
      [widget, `require('@apps/shop');`],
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
  'no-store-imports': {
    guide: 'repository',
    passes: [
      [view, `import { useStore } from 'react-redux';`],
      [widget, `import './redux'; import 'reduxless';`],
    ],
    fails: [
      [widget, `import { useSelector } from 'react-redux';`],
      [widget, `import { useQuery } from '@tanstack/react-query';`],
      [widget, `import useSWR from 'swr/immutable';`],
      [bloc, `import type { Store } from '@reduxjs/toolkit';`],
      [bloc, `import { createStore } from 'zustand/vanilla';`],
      [bloc, `import '@de-comp/runtime/query';`],
    ],
  },
  'no-data-imports': {
    guide: 'repository',
    passes: [
      [bloc, `import type { CartRepository } from '../data/cart-repository';`],
      [nestedLayout, `import type { Line } from '../../data/cart-repository';`],
    ],
    fails: [
      ['shared/theme/src/index.ts', `import '@data/orders';`],
      [bloc, `import type { Order } from '@data/orders';`],
      [bloc, `import { api } from '../../../../data/orders/src';`],
      ['components/cart/src/index.ts', `export * from '../../../data/orders/src';`],
      [bloc, `void import('../../../../data/orders/src');`],
    ],
  },
  'no-component-imports': {
    guide: 'repository',
    passes: [[api, `import '@data/http'; import './components/parts';`]],
    fails: [
      [api, `import type { Line } from '@components/cart';`],
      [api, `import '../../../components/cart/src/data/cart-repository';`],
      ['shared/theme/src/index.ts', `export * from '@components/cart';`],
    ],
  },
  'no-private-imports': {
    guide: 'organising-a-repo',
    passes: [
      [widget, `import '@components/price'; import '../../../cart/src/domain/cart-state';`],
      [view, `import '@components/cart'; import '../../components/header';`],
      ['apps/shop/vite.config.ts', `import '../../components/cart/src/build';`],
      // In a project with no packages, components/ holds plain React components.
      ['components/header/header.tsx', `import '../logo/logo'; <p>Shop</p>;`],
    ],
    fails: [
      [widget, `import { total } from '../../../price/src/total';`],
      [widget, `import '../../../price';`],
      [view, `import '../../../../admin/src/config';`],
      [widget, `import '@components/price/src/total';`],
      [widget, `import '../../../../shared/theme/src/theme.css';`],
      [widget, `import '../../../../scripts/helper';`],
      [widget, `new URL('../../../price/src/coin.svg', import.meta.url);`],
      [view, `import { CartBloc } from '../../../../../components/cart/src/domain/cart-bloc';`],
      ['apps/shop/app/page.tsx', `import '../../../components/cart/src';`],
      [api, `import '../../http/src/client';`],
      ['apps/shop/main.tsx', `import '../../components/cart/src';`],
    ],
  },
  // It needs a package.json, so its cases are in project.test.ts.
  'no-undeclared-imports': { guide: 'organising-a-repo', passes: [], fails: [] },
  'no-fetch': {
    guide: 'repository',
    passes: [
      [bloc, `type Fetch = typeof fetch;`],
      [bloc, `repository.fetch(); const load = (fetch: () => void) => fetch();`],
    ],
    fails: [
      [bloc, `const page = globalThis as Window; page.fetch('/cart');`],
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
  'no-navigation': {
    guide: 'coordinator',
    passes: [[bloc, `({ location, history }: State) => [location, history, place.location];`]],
    fails: [
      [bloc, `location.href = '/done';`],
      [bloc, `history.back();`],
      [bloc, `const { search } = globalThis.location;`],
      [widget, `window.location.assign('/done');`],
      [widget, `window.open(address);`],
      [compactBloc, `document.location.reload();`],
    ],
  },
  'no-dom-in-domain': {
    guide: 'component',
    passes: [
      [bloc, `setTimeout(run); crypto.randomUUID(); const save = (document: Note) => document.id;`],
      [layout, `document.getElementById(id)?.focus();`],
    ],
    fails: [
      [bloc, `document.title = title;`],
      [bloc, `document.querySelector('input');`],
      [bloc, `window.addEventListener('online', retry);`],
      [bloc, `navigator.clipboard.writeText(code);`],
      [bloc, `confirm(text.sure);`],
      [bloc, `(window as Tracked).dataLayer.push(event);`],
      [bloc, `new Audio(chime).play();`],
      [bloc, `target instanceof HTMLInputElement;`],
      [compactBloc, `matchMedia(query);`],
    ],
  },
  'no-react-in-domain': {
    guide: 'component',
    passes: [
      [bloc, `import { Bloc } from '@de-comp/runtime'; import 'reactive-thing';`],
      [widget, `import { useId } from 'react';`],
      [bloc, `import { qwerty } from './keyboard-layout';`],
    ],
    fails: [
      [compactBloc, `import { useState } from 'react';`],
      [compactBloc, `import { EmptyLayout } from './cart-layout';`],
      [bloc, `import { PriceWidget } from '@components/price';`],
      [bloc, `import type { ReactNode } from 'react';`],
      [bloc, `import { useBloc } from '@de-comp/runtime/react';`],
      [bloc, `import { CartWidget } from '../ui/cart-widget';`],
      [`${bloc}x`, `export const icon = <svg><path /></svg>;`],
    ],
  },
  'no-bloc-in-layout': {
    guide: 'widget-and-layout',
    passes: [
      [layout, `import type { CartState } from '../domain/cart-bloc';`],
      [compactLayout, `import { type CartState } from './cart-bloc';`],
      [
        'components/cart/src/ui/row/row-widget.tsx',
        `import { CartBloc } from '../../domain/cart-bloc';`,
      ],
      [
        'components/cart/src/ui/hooks/use-cart.tsx',
        `import { useBloc } from '@de-comp/runtime/react';`,
      ],
      [
        widget,
        `import { CartBloc } from '..'; function CartWidget() { useBloc(CartBloc); } function CartLayout() {}`,
      ],
      ['components/cart/src/domain/keyboard-layout.ts', `import { CartBloc } from './cart-bloc';`],
      [
        'apps/shop/src/features/page-layout/page-layout-view.tsx',
        `import { PageLayoutBloc } from '@components/page-layout';`,
      ],
      [
        'apps/shop/src/features/cart/checkout-layout.tsx',
        `import { CartBloc } from '@components/cart'; ({ children }) => <main>{children}</main>;`,
      ],
      ['apps/shop/src/root-layout.tsx', `import { CartBloc } from '@components/cart';`],
      ['apps/shop/src/layouts/page.tsx', `import { useBlocState } from '@de-comp/runtime/react';`],
      [layout, `import type { CartState } from '../domain/cart-state'; import './block';`],
      [widget, `import { CartBloc } from '../domain/cart-bloc';`],
    ],
    fails: [
      [compactLayout, `import { CartBloc } from './cart-bloc';`],
      [layout, `import type { CartBloc } from '../domain/cart-bloc';`],
      ['components/cart/src/ui/cart-layout/index.tsx', `import { CartBloc } from '../..';`],
      ['components/cart/src/ui/layout/empty.tsx', `import { CartBloc } from '../..';`],
      ['components/cart/src/ui/parts/row.tsx', `import { useBloc } from '@de-comp/runtime/react';`],
      [
        widget,
        `import { useBloc } from '@de-comp/runtime/react'; const RowLayout = () => useBloc(row);`,
      ],
      [
        'apps/shop/src/chips-layout.tsx',
        `import { CartBloc, type CartLayouts } from '@components/cart';`,
      ],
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
      [widget, `import { CartBloc as Cart } from '../domain/cart-bloc'; new Cart();`],
      [widget, `new CartBloc(repository);`],
      [bloc, `new tabs.TabCubit();`],
      [widget, `<BlocProvider of={CartBloc} create={build} />;`],
    ],
  },
  'no-literal-text': {
    guide: 'localization',
    passes: [
      [layout, '<p>{n}°C {n} °F {n} km/h {n}px {`${n} kg`} ✓ 🎉</p>;'],
      [layout, `<p>{n} mph {n} µg/m³ {n}k {n} Mbps {n} lb {n} inHg v{version}</p>;`],
      [layout, `<Kbd>Ctrl</Kbd>;`],
      [layout, `const row = { kind: 'total', sum: 1 }; <p>{row.sum}</p>;`],
      [layout, `const { sum } = { kind: 'total', sum: 1 }; <p>{sum}</p>;`],
      [layout, `<Select sx={{ content: 'none' }} options={[{ value: 'en', label: text.en }]} />;`],
      [layout, `<select defaultValue="en" {...{ id: 'language' }} />;`],
      [layout, `let a = { b }; let b = a.b; a = { b: a }; <Tree node={a}>{a.b}{b}</Tree>;`],
      [layout, `<p><kbd>Ctrl</kbd> <code>npm test</code></p>;`],
      [layout, `<p translate="no" title="Acme"><b>Acme</b></p>;`],
      [
        layout,
        `<><input type="radio" value="yes" /><Button variant="primary" textClassName="big" /></>;`,
      ],
      [widget, `confirm(text.sure);`],
      [layout, `<p className="total" aria-label={text.total}>{low}° – {high}°&nbsp;(1)</p>;`],
      [layout, `<p>{status === 'empty' ? text.empty : format(total, 'short')}</p>;`],
      [layout, '<><img alt="" /><style>{`p { color: red }`}</style>{`${count}%`}</>;'],
    ],
    fails: [
      [layout, `<input type="submit" value="Send" />;`],
      [layout, `<input type="reset" value={'Clear'} />;`],
      [layout, `<input type={last ? 'submit' : 'button'} value="Next" />;`],
      [layout, `<textarea defaultValue="Write here" />;`],
      [layout, `<Field helperText="Required" />;`],
      [layout, `<Field inputProps={{ 'aria-label': 'Search' }} />;`],
      [layout, `<Select options={[{ value: 'a', label: 'Apple' }]} />;`],
      [layout, `<Pager labels={{ next: 'Next' }} />;`],
      [layout, `<Slider getAriaLabel={() => 'Volume'} />;`],
      [layout, `<img {...{ alt: 'Logo' }} />;`],
      [layout, `const names = { open: 'Open' } as const; <p>{names[status]}</p>;`],
      [layout, `const names = { open: 'Open', shut: 'Shut' }; <p>{names.open}</p>;`],
      [layout, `({ label = 'Save' }) => <b>{label}</b>;`],
      [layout, `let label = text.open; if (shut) label = 'Shut'; <p>{label}</p>;`],
      [layout, `<p>{'total'.toUpperCase()}</p>;`],
      [layout, `createElement('p', null, 'Total');`],
      [widget, `const { confirm: ask } = window; ask('Sure?');`],
      [widget, `button.setAttribute('aria-label', 'Close');`],
      [widget, `new Notification('Done');`],
      [layout, `<Field errorMessage={empty ? 'Required' : undefined} />;`],
      [layout, `<Banner lead="Your cart is empty" />;`],
      [layout, `<p translate="no"><b translate="yes">Total</b></p>;`],
      [layout, `<kbd title="Control">{key}</kbd>;`],
      [layout, `<p>{count} item{plural}</p>;`],
      [layout, `const label = 'Total'; <p>{label}</p>;`],
      [widget, `confirm('Are you sure?');`],
      [widget, `window.alert('Saved');`],
      [widget, `input.setCustomValidity('Too short');`],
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

test('every rule has cases above, but the one that needs a whole project', () => {
  expect(Object.keys(boundaries()[0]?.plugins?.['de-comp']?.rules ?? {})).toEqual([
    ...Object.keys(rules),
    'no-unhandled-actions',
  ]);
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
  const own: Linter.Config = { rules: { 'no-restricted-globals': ['error', 'escape'] } };
  expect(
    lint(bloc, 'escape(fetch(url));', [...boundaries(), own]).map(({ ruleId }) => ruleId),
  ).toEqual(['no-restricted-globals', 'de-comp/no-fetch']);
});

describe("structure: 'folders'", () => {
  const rulesBroken = (file: string, code: string) =>
    lint(file, code, boundaries({ structure: 'folders' })).map(({ ruleId }) => ruleId);

  test.each([
    ['src/cart/cart-bloc.ts', `import '../app/english';`, 'no-app-imports'],
    ['src/cart/cart-bloc.ts', `import '../sample-data';`, 'no-app-imports'],
    ['src/cart/cart-bloc.ts', `import 'react';`, 'no-react-in-domain'],
    ['src/cart/cart-layout.tsx', `import { CartBloc } from './cart-bloc';`, 'no-bloc-in-layout'],
    ['src/cart-bloc.ts', `fetch(url);`, 'no-fetch'],
    ['src/cart-widget.tsx', `import './cart-view';`, 'no-app-imports'],
  ])('%s: %s', (file, code, rule) => {
    expect(rulesBroken(file, code)).toEqual([`de-comp/${rule}`]);
  });

  test('a component may contain another, and the app may do anything', () => {
    expect(rulesBroken('src/cart/cart-widget.tsx', `import '../price/price-widget';`)).toEqual([]);
    expect(rulesBroken('src/app/cart-view.tsx', `new CartBloc(fetch); <p>Total</p>;`)).toEqual([]);
  });

  test('an unknown structure is refused', () => {
    expect(() => boundaries({ structure: 'flat' as never })).toThrow('"packages" or "folders"');
  });
});
