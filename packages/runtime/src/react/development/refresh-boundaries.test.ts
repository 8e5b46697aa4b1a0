import { Component, memo } from 'react';
import { isLikelyComponentType } from 'react-refresh/runtime';
import { afterEach, expect, test, vi } from 'vitest';
import { correctRefreshBoundaries } from './refresh-boundaries.js';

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
