/** Lets the web fonts load, on a page where `route-data.ts` holds them back for the first preview. */
export function releaseFonts(): void {
  delete document.documentElement.dataset.fonts;
}
