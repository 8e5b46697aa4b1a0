export const siteTitle = 'DeComp for TypeScript';

export const siteSummary =
  'A component architecture for React. Write a feature once, and let each app supply its data, its text and what happens next.';
