import type { Theme } from '../../protocol/messages.ts';
import { messagePortName, watchdogPortName } from '../../protocol/ports.ts';

// The first message from the page holds the runner's text and two ports. The runner is
// loaded from a blob: address, because WebKit hides the errors of inline and evaluated scripts.
// It hides them too once that address is revoked, so the address lasts as long as the frame.
const bootstrap = `onmessage = ({ source, data, ports: [port, messagePort] }) => {
  if (source !== parent) return;
  onmessage = null;
  window.${watchdogPortName} = port;
  window.${messagePortName} = messagePort;
  const script = document.createElement('script');
  script.src = URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
  script.onload = () => {
    script.remove();
    port.onmessage = (ping) => port.postMessage(ping.data);
    port.postMessage('awake');
  };
  document.documentElement.append(script);
};`;

/** The HTML that a frame starts with. */
export function blankDocument(theme: Theme): string {
  return `<!doctype html><html lang="en" data-theme="${theme}"><meta charset="utf-8">
<title>Preview</title><style>:where([data-theme=dark]){color-scheme:dark}</style>
<script>${bootstrap}</script>`;
}
