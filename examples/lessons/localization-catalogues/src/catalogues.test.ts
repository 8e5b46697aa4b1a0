import { expect, test } from 'vitest';
import { catalogues } from './catalogues';
import { findProblems } from './find-problems';
import { statsLocalization } from './stats-localization';

// #region check
test.each(Object.entries(catalogues))('%s is complete', (locale, catalogue) => {
  expect(findProblems(catalogues.en, catalogue, locale)).toEqual([]);
});
// #endregion

// This catches a placeholder that the code and the English file name differently.
test('the contract gives the messages their values', () => {
  expect(statsLocalization('en').summary(3, 8)).toBe('3 of 8 todos done');
});
