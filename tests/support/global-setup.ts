// Playwright runs this before its workers start. Listing the tests does not run it.
export { ensureChromium as default } from './chromium.ts';
