import { PlaygroundError } from '../problems.ts';
import { registerSource, sourceOrigin, type Source } from '../source-locations.ts';

type Script = HTMLScriptElement & { value?: unknown };

/** The listener for each script that is loading, by address. An inline script has the address ''. */
const loading = new Map<string, (event: ErrorEvent) => void>();

// Added before the stage's listener, which must not report these errors a second time.
window.addEventListener('error', (event) => {
  const listener = loading.get('') ?? loading.get(event.filename);
  if (!listener) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  listener(event);
});

function runInline(script: Script, text: string): ErrorEvent | undefined {
  let failure: ErrorEvent | undefined;
  loading.set('', (event) => (failure = event));
  script.text = text;
  document.documentElement.appendChild(script).remove();
  loading.delete('');
  return failure;
}

async function runBlob(
  script: Script,
  text: string,
  source?: Source,
): Promise<ErrorEvent | undefined> {
  let failure: ErrorEvent | undefined;
  const address = URL.createObjectURL(new Blob([text], { type: 'text/javascript;charset=utf-8' }));
  if (source) registerSource(address, source);
  loading.set(address, (event) => (failure = event));
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    script.src = address;
    document.documentElement.append(script);
  });
  script.remove();
  loading.delete(address);
  // The address is not revoked, or WebKit would hide the errors that this code throws later.
  // So there each compiled version of a file stays in memory until the frame is replaced.
  return failure;
}

// In a sandboxed frame, WebKit hides the errors of inline scripts, but not those of blob: scripts.
// Elsewhere inline scripts are kept, because they take no trip through the browser's loader.
const hidesInlineErrors = !runInline(document.createElement('script'), 'throw new Error()')?.error;

/** Globals that cannot be deleted, and are undefined in code that is evaluated from now on. */
export const shadowedGlobals: string[] = [];

/**
 * Evaluates an expression. `source` is the reader's file that it came from, or a
 * library's name. A script element does it, not `eval`, so that a syntax error has its line.
 */
export async function define(code: string, source: Source | string): Promise<unknown> {
  const own = typeof source === 'string' ? undefined : source;
  const address = own ? sourceOrigin + own.file : `vendor:///${source}`;
  if (own) registerSource(address, own);

  const script: Script = document.createElement('script');
  const text = `document.currentScript.value=((${shadowedGlobals})=>${code})()\n//# sourceURL=${address}`;
  const failure = hidesInlineErrors ? await runBlob(script, text, own) : runInline(script, text);
  if (script.value) return script.value;

  const reason = failure?.message.replace(
    /^(Uncaught )?SyntaxError: (Failed to execute .*?': )?/,
    '',
  );
  const line = failure && (own?.lines?.[failure.lineno - 1] ?? failure.lineno);
  const message = `This browser cannot read the code. ${reason ?? ''}`.trim();
  throw new PlaygroundError('syntax', message, own ? { file: own.file, line } : {});
}
