import { afterEach, expect, test, vi } from 'vitest';
import { reportProblems } from './report.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('problems fail the build', () => {
  vi.stubEnv('SITE_DRAFT', '');
  expect(() => reportProblems('Broken links', [])).not.toThrow();
  expect(() => reportProblems('Broken links', ['/a/', '/b/'])).toThrow(
    'Broken links:\n  /a/\n  /b/',
  );
});

test('in a draft they are a warning', () => {
  vi.stubEnv('SITE_DRAFT', '1');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  reportProblems('Broken links', ['/a/']);
  expect(warn.mock.calls).toEqual([['Broken links:\n  /a/']]);
});
