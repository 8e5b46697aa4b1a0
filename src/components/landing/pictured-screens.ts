/** The screens of the weather app's `screens.test.tsx` that the landing page shows. */
export const picturedScreens = [
  { name: 'loading', test: 0, order: '', caption: 'The first render' },
  { name: 'loaded', test: 0, order: 'reply 1', caption: 'The forecast arrives' },
  { name: 'failed', test: 0, order: 'fail 1', caption: 'Or it fails' },
  {
    name: 'unit',
    test: 0,
    order: 'step 1, step 2, reply 2',
    caption: '°F is chosen while Tokyo loads',
  },
  {
    name: 'search-failed',
    test: 1,
    order: 'reply 1, step 1, timer, fail 2',
    caption: 'Only the search fails',
  },
  {
    name: 'searching',
    test: 1,
    order: 'fail 1, step 1',
    caption: 'A search after a failed forecast',
  },
] as const;
