import type { Theme } from '../../protocol/messages.ts';
import { watchdogPortName } from '../../protocol/watchdog-message.ts';

// The first message from the page holds the runner's text and the watchdog's port. The runner is
// loaded from a blob: address, because WebKit hides the errors of inline and evaluated scripts.
const bootstrap = `onmessage = ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  onmessage = null;
  window.${watchdogPortName} = port;
  const script = document.createElement('script');
  script.src = URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
  script.onload = () => {
    URL.revokeObjectURL(script.src);
    script.remove();
    port.onmessage = () => port.postMessage('pong');
    port.postMessage('pong');
  };
  document.documentElement.append(script);
};`;

/** The HTML that a frame starts with. */
export function blankDocument(theme: Theme): string {
  return `<!doctype html><html lang="en" data-theme="${theme}"><meta charset="utf-8">
<title>Preview</title><style>:where([data-theme=dark]){color-scheme:dark}</style>
<script>${bootstrap}</script>`;
}
