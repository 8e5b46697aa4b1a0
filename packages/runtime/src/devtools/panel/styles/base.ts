export const baseStyles = /* css */ `
--dcd-surface: light-dark(#fff, #1b1e27);
--dcd-sunken: light-dark(#f7f5f0, #15171e);
--dcd-border: light-dark(#e0dbcf, #313645);
--dcd-strong: light-dark(#8a8578, #767d93);
--dcd-text: light-dark(#1d2029, #eef0f6);
--dcd-muted: light-dark(#5a5e6b, #a8aec0);
--dcd-bloc: light-dark(#0b6e69, #5fd6c8);
--dcd-soft: light-dark(#e6f4f2, #183234);
--dcd-event: light-dark(#9a4f00, #ffbb66);
--dcd-state: light-dark(#1f5fc4, #8ab8ff);
--dcd-action: light-dark(#b92454, #ff94b3);
--dcd-coordinator: light-dark(#ad3a12, #ffa584);
--dcd-removed: light-dark(#b3261e, #ff9d94);
--dcd-added: light-dark(#22692f, #8fdc9a);
--dcd-code: var(--dcd-code-font, ui-monospace), 'SF Mono', Menlo, Consolas, monospace;
box-sizing: border-box;
color: var(--dcd-text);
font: 400 12.5px/1.4 var(--dcd-text-font, system-ui), sans-serif;
letter-spacing: normal;
text-align: left;

& :where(:not(svg, path, .dcd)) { all: revert; box-sizing: border-box; min-width: 0; margin: 0; }
& :where(b) { font-weight: 600; }
& :where(code) { font: 11.5px/1.4 var(--dcd-code); font-variant-ligatures: none; }
& :where(del, ins) { text-decoration: none; }
& :where(button, input, select) {
  height: 28px; padding: 0 8px; border: 1px solid var(--dcd-border); border-radius: 7px;
  background: var(--dcd-surface); color: inherit; font: inherit;
}
& :where(button) {
  display: inline-flex; flex: none; align-items: center; gap: 5px; cursor: pointer;
  white-space: nowrap;
}
& :where(button:enabled:hover) { border-color: var(--dcd-bloc); }
& ::placeholder { color: var(--dcd-muted); }
& :focus-visible { outline: 2px solid var(--dcd-bloc); outline-offset: -2px; }

& [data-kind] { --dcd-kind: var(--dcd-muted); color: var(--dcd-kind); }
& [data-kind='event'] { --dcd-kind: var(--dcd-event); }
& [data-kind='state'] { --dcd-kind: var(--dcd-state); }
& [data-kind='action'] { --dcd-kind: var(--dcd-action); }
& [data-kind='error'] { --dcd-kind: var(--dcd-removed); }
& [data-kind='created'] { --dcd-kind: var(--dcd-bloc); }

& .dcd-icon {
  flex: none; width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.6;
  stroke-linecap: round; stroke-linejoin: round;
}
& .dcd-note { padding-block: 3px; color: var(--dcd-muted); font: inherit; font-size: 11.5px; }
& .dcd-visually-hidden, & .dcd-wide-only {
  position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%);
}
`;
