// The editor is open at `/?new` and `/?edit=<id>`, so Back closes it and a reload keeps it open.
// Unlike `router.push`, the History API updates `useSearchParams` without asking the server.

export function openEditor(id?: string): void {
  const query = id === undefined ? 'new' : new URLSearchParams({ edit: id });
  history.pushState({ openedEditor: true }, '', `?${query}`);
}

/** Goes back, unless that would leave the app because the editor's address came from a link. */
export function closeEditor(): void {
  const state = history.state as { openedEditor?: boolean } | null;
  // This also drops the flag, so that a double click does not go back twice.
  history.replaceState(null, '', location.pathname);
  if (state?.openedEditor) history.back();
}
