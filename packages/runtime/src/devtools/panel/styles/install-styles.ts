import { baseStyles } from './base.js';
import { detailsStyles } from './details.js';
import { diagramStyles } from './diagram.js';
import { layoutStyles } from './layout.js';
import { requestsStyles } from './requests.js';
import { timelineStyles } from './timeline.js';

// The `:not(#…)` gives every rule the specificity of an id, so the app's own CSS does not leak in.
const css = `.dcd:not(#dcd){${baseStyles}${layoutStyles}${diagramStyles}${timelineStyles}${detailsStyles}${requestsStyles}}`;

const sheets = new WeakMap<Node, CSSStyleSheet>();

/**
 * Adds the devtools' styles to the document or shadow root that holds `marker`. A constructed
 * style sheet works under `style-src 'self'` and Trusted Types, and an inline one does not.
 */
export function installStyles(marker: HTMLElement | null): void {
  if (!marker) return;
  const root = marker.getRootNode() as Document | ShadowRoot;
  const view = marker.ownerDocument.defaultView;
  if (!view || !root.adoptedStyleSheets) {
    const style = marker.ownerDocument.createElement('style');
    style.textContent = css;
    marker.append(style);
    return;
  }
  let sheet = sheets.get(root);
  if (!sheet) {
    sheets.set(root, (sheet = new view.CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
