import { Component, memo } from 'react';
import { isLikelyComponentType } from 'react-refresh/runtime';
import { afterEach, expect, test, vi } from 'vitest';
import { correctRefreshBoundaries } from './dev-servers.js';

afterEach(() => void vi.unstubAllGlobals());

class Repository {
  load = async () => [];
}

class Page extends Component {}

function Widget() {
  return null;
}

test.each([
  ['function components', { Widget, Arrow: () => null, Memo: memo(Widget) }, true],
  ['a class component', { Page }, true],
  ['a class with only fields', { Repository }, false],
  ['that class beside a component', { Widget, Repository }, false],
  ['that class as module.exports', Repository, false],
  ['data', { limit: 3 }, false],
  ['null as module.exports', null, false],
])('a file that exports %s', (_, exports, isBoundary) => {
  const helpers = {
    isReactRefreshBoundary: (all) =>
      isLikelyComponentType(all) || (!!all && Object.values(all).every(isLikelyComponentType)),
  };
  vi.stubGlobal('$RefreshHelpers$', helpers);
  correctRefreshBoundaries();
  expect(helpers.isReactRefreshBoundary(exports)).toBe(isBoundary);
});

test('helpers of another shape are left alone', () => {
  const helpers = {};
  vi.stubGlobal('$RefreshHelpers$', helpers);
  correctRefreshBoundaries();
  expect(helpers).toEqual({});
});

/** A fresh module, since the check runs once. */
async function fallBack(canReadFibers: boolean) {
  vi.resetModules();
  (await import('./dev-servers.js')).fallBackIfUnsupported(canReadFibers);
}

test.each([true, false])(
  'edits reload the page unless fibers can be read (%s)',
  async (canRead) => {
    const helpers = { isReactRefreshBoundary: () => true };
    const reload = vi.fn();
    vi.stubGlobal('$RefreshHelpers$', helpers);
    vi.stubGlobal('location', { reload });
    vi.stubGlobal('__registerBeforePerformReactRefresh', (onEdit: () => void) => onEdit());
    await fallBack(canRead);
    expect(helpers.isReactRefreshBoundary()).toBe(canRead);
    expect(reload).toHaveBeenCalledTimes(canRead ? 0 : 1);
  },
);

test('a Next.js without the helper is named in a warning', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubGlobal('next', { version: '99.0.0' });
  await fallBack(true);
  expect(warned.mock.calls.join()).toContain('does not know Next.js 99.0.0');
  warned.mockRestore();
});
