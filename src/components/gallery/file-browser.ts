/** Shows the files of a starter from its own zip, which is fetched when the reader first picks one. */
export function connectFileBrowser(root: HTMLElement): void {
  const name = root.querySelector('[data-name]')!;
  const status = root.querySelector('[role="status"]')!;
  const copy = root.querySelector<HTMLButtonElement>('[data-copy]')!;
  const code = root.querySelector('code')!;
  let archive: Promise<Record<string, Uint8Array>> | undefined;

  async function fetchArchive(): Promise<Record<string, Uint8Array>> {
    const [{ unzipSync }, response] = await Promise.all([
      import('fflate'),
      fetch(root.dataset.archive!),
    ]);
    return unzipSync(new Uint8Array(await response.arrayBuffer()));
  }

  async function show(path: string): Promise<void> {
    const isStillWanted = (): boolean => name.textContent === path;
    name.textContent = path;
    code.textContent = '';
    copy.disabled = true;
    if (path.endsWith('.tgz')) {
      status.textContent = 'A packed npm package. It is in the zip.';
      return;
    }

    status.textContent = 'Loading…';
    const files = await (archive ??= fetchArchive()).catch(() => (archive = undefined));
    if (!isStillWanted()) return;
    const bytes = files?.[`${root.dataset.folder}/${path}`];
    status.textContent = bytes ? '' : 'Not loaded. Choose the file again to retry.';
    if (!bytes) return;
    const text = new TextDecoder().decode(bytes);
    code.textContent = text;
    code.parentElement!.scrollTo(0, 0);
    copy.disabled = false;

    if (!/\.(tsx?|json|css)$/.test(path)) return;
    // The text is readable without its colours, so a failure here needs no message.
    const colours = await import('~/shared/highlight.ts').catch(() => undefined);
    if (colours && isStillWanted()) code.innerHTML = colours.highlight(path, text);
  }

  root.addEventListener('click', ({ target }) => {
    const file = (target as Element).closest<HTMLElement>('[data-path]');
    if (!file) return;
    root.querySelector('[aria-current]')?.removeAttribute('aria-current');
    file.setAttribute('aria-current', 'true');
    void show(file.dataset.path!);
  });

  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      status.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(code);
      status.textContent = 'The clipboard is blocked. Copy the selection.';
    }
  });
}
