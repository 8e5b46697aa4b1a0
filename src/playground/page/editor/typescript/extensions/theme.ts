import { EditorView } from '@codemirror/view';

const code = { font: '12.5px/1.5 var(--sl-font-mono), monospace', fontVariantLigatures: 'none' };

/** The site's colours for underlines, tooltips, the completion list and the list of diagnostics. */
export const theme = EditorView.theme({
  '.cm-lintRange.cm-lintRange-error, .cm-lintRange.cm-lintRange-warning': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--dc-danger) 1.25px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-lintRange.cm-lintRange-warning': { textDecorationColor: 'var(--dc-event)' },
  '.cm-tooltip.cm-completionInfo': { padding: 0 },
  '.cm-tooltip-hover': { maxWidth: 'min(36rem, 92vw)' },
  '.cm-tooltip-hover, .cm-completionInfo': { maxHeight: '18rem', overflow: 'auto' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--dc-border)' },
  '.cm-diagnostic, .cm-ts-signature': {
    padding: '7px 10px',
    ...code,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
  '.cm-diagnostic-error': {
    borderLeft: '3px solid var(--dc-danger)',
    backgroundColor: 'var(--dc-danger-soft)',
  },
  '.cm-diagnostic.cm-diagnostic-warning': {
    borderLeft: '3px solid var(--dc-event)',
    backgroundColor: 'color-mix(in srgb, var(--dc-event) 9%, var(--dc-surface))',
    font: '13px/1.5 var(--sl-font), sans-serif',
  },
  '.cm-diagnostic a': { color: 'var(--sl-color-accent)' },
  '.cm-diagnosticSource': { ...code, color: 'var(--sl-color-gray-3)', opacity: 1 },
  '.cm-ts-documentation': {
    padding: '7px 10px',
    borderTop: '1px solid var(--dc-border)',
    font: '13px/1.5 var(--sl-font), sans-serif',
    whiteSpace: 'pre-wrap',
  },
  '.cm-ts-documentation code': { ...code },
  '.cm-ts-keyword': { color: 'var(--dc-widget)' },
  '.cm-ts-stringLiteral, .cm-ts-numericLiteral': { color: 'var(--dc-event)' },
  '.cm-ts-className, .cm-ts-interfaceName, .cm-ts-aliasName, .cm-ts-typeParameterName': {
    color: 'var(--dc-bloc)',
  },
  '.cm-ts-functionName, .cm-ts-methodName': { color: 'var(--dc-state)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxHeight: '14rem', padding: '4px', ...code },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px', borderRadius: '6px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--sl-color-accent-low)',
    color: 'var(--sl-color-white)',
  },
  '.cm-completionMatchedText': {
    color: 'var(--sl-color-accent)',
    fontWeight: 700,
    textDecoration: 'none',
  },
  '.cm-completionDetail': {
    marginLeft: '1.5em',
    color: 'var(--sl-color-gray-3)',
    fontStyle: 'normal',
  },
  '.cm-panels': { backgroundColor: 'var(--dc-surface)', color: 'var(--sl-color-gray-1)' },
  '.cm-panel.cm-panel-lint ul [aria-selected], .cm-panel.cm-panel-lint ul:focus [aria-selected]': {
    backgroundColor: 'var(--sl-color-accent-low)',
    color: 'inherit',
  },
});
