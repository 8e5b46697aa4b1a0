export const requestsStyles = /* css */ `
& .dcd-requests { container: dcd-log / inline-size; display: flex; flex-direction: column; height: 100%; }
& .dcd-requests button:disabled { opacity: 0.5; cursor: default; }
& .dcd-primary { border-color: transparent; background: var(--dcd-bloc); color: var(--dcd-surface); font-weight: 600; }
& .dcd-primary:focus-visible { outline-offset: 1px; }

& .dcd-modes {
  display: flex; flex: none; padding: 1px; border: 1px solid var(--dcd-border); border-radius: 8px;
  background: var(--dcd-sunken);
}
& .dcd-modes label { position: relative; padding: 0 9px; border-radius: 6px; line-height: 24px; }
& .dcd-modes input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
& .dcd-modes label:has(:checked) { background: var(--dcd-event); color: var(--dcd-surface); font-weight: 600; }
& .dcd-modes label:first-child:has(:checked) { background: var(--dcd-bloc); }
& .dcd-modes label:has(:focus-visible) { outline: 2px solid var(--dcd-bloc); outline-offset: 1px; }
& .dcd-mode-effect {
  flex: 1; align-self: center; overflow: hidden; color: var(--dcd-muted); font-size: 11.5px;
  white-space: nowrap; visibility: hidden;
}

& .dcd-request-list { flex: 1; min-height: 0; padding: 0; overflow: hidden auto; list-style: none; scrollbar-width: thin; }
& .dcd-request {
  --dcd-status: var(--dcd-muted);
  display: grid; grid-template-columns: minmax(0, 1fr) auto; border-bottom: 1px solid var(--dcd-border);
}
& .dcd-request:is([data-status='hold'], [data-status='slow']) {
  --dcd-status: var(--dcd-event);
  background: color-mix(in srgb, var(--dcd-event) 7%, var(--dcd-surface)); box-shadow: inset 3px 0 var(--dcd-event);
}
& .dcd-request[data-status='done'] { --dcd-status: var(--dcd-added); }
& .dcd-request[data-status='streaming'] { --dcd-status: var(--dcd-state); }
& .dcd-request[data-status='failed'] { --dcd-status: var(--dcd-removed); }
& .dcd-request[data-status='cancelled'] .dcd-summary { text-decoration: line-through; }
& .dcd-request-main {
  display: grid; grid-template-columns: 74px minmax(0, 1fr) auto; gap: 0 8px; height: auto;
  padding: 5px 8px 5px 12px; border: 0; border-radius: 0; background: none; text-align: left;
}
& .dcd-status { grid-row: span 2; color: var(--dcd-status); font-size: 11px; font-weight: 600; }
& .dcd-status::before {
  content: ''; display: inline-block; width: 7px; height: 7px; margin-right: 6px; border-radius: 50%;
  background: currentColor;
}
& .dcd-request-cause { grid-column: 2 / -1; overflow: hidden; color: var(--dcd-muted); font-size: 11px; text-overflow: ellipsis; }
& .dcd-request-actions { display: flex; align-items: center; gap: 5px; padding-right: 8px; }
& .dcd-request-actions button { height: 26px; font-size: 11.5px; }
& .dcd-request-values { grid-column: 1 / -1; padding: 4px 12px; background: var(--dcd-sunken); }

& .dcd-copy-bar { justify-content: flex-end; border-top: 1px solid var(--dcd-border); border-bottom: 0; background: var(--dcd-sunken); }
& .dcd-test { flex: 1; border-top: 0; }
& .dcd-test pre, & .dcd-opt-in code {
  display: block; padding: 8px 10px; border-radius: 7px; background: var(--dcd-sunken); color: var(--dcd-text);
  font: 11.5px/1.5 var(--dcd-code); font-variant-ligatures: none; text-align: left; white-space: pre-wrap;
  overflow-wrap: anywhere; user-select: all;
}
& .dcd-opt-in code { margin-top: 10px; }
& .dcd-test-note { padding-left: 8px; border-left: 3px solid var(--dcd-event); overflow-wrap: anywhere; }

@container dcd-log (width >= 560px) {
  & .dcd-mode-effect { visibility: visible; }
}
`;
