export const detailsStyles = /* css */ `
& .dcd-details { display: flex; flex-direction: column; min-height: 0; }
& .dcd-details-head {
  display: flex; align-items: center; gap: 8px; padding: 5px 8px 5px 12px; white-space: nowrap;
  border-bottom: 1px solid var(--dcd-border);
}
& .dcd-details-head > b { overflow: hidden; text-overflow: ellipsis; }
& .dcd-details-head > b + span { flex: none; margin-right: auto; color: var(--dcd-muted); font-size: 11px; }
& .dcd-details-head button { height: 24px; font-size: 11.5px; }
& .dcd-details-body {
  display: grid; flex: 1; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 8px;
  min-height: 0; padding: 8px 12px; overflow: hidden auto; scrollbar-width: thin;
}
& .dcd-story { line-height: 1.6; overflow-wrap: anywhere; }
& .dcd-story button {
  height: auto; max-width: 100%; padding: 0 6px; border-color: color-mix(in srgb, currentColor 40%, transparent);
  font: 600 11.5px/20px var(--dcd-code); overflow: hidden; vertical-align: bottom;
}
& .dcd-heading {
  margin-bottom: 2px; color: var(--dcd-muted); font-size: 10.5px; font-weight: 600;
  letter-spacing: 0.06em; text-transform: uppercase;
}

& .dcd-leaf, & .dcd-branch summary {
  position: relative; padding: 4px 0 4px 14px; font: 11.5px/16px var(--dcd-code);
  font-variant-ligatures: none;
}
& .dcd-leaf { overflow-wrap: anywhere; white-space: pre-wrap; }
& .dcd-leaf span { unicode-bidi: isolate; }
& .dcd-branch summary {
  display: block; overflow: hidden; color: var(--dcd-muted); text-overflow: ellipsis;
  white-space: nowrap; cursor: pointer;
}
& .dcd-branch summary::before {
  content: ''; position: absolute; top: 8px; left: 3px; width: 6px; height: 8px;
  background: currentColor; clip-path: polygon(0 0, 100% 50%, 0 100%);
}
& .dcd-branch[open] > summary::before { rotate: 90deg; }
& .dcd-branch > .dcd-members { margin-left: 5px; padding-left: 6px; border-left: 1px solid var(--dcd-border); }
& .dcd-members > .dcd-note { padding-left: 14px; }
& .dcd-key { color: var(--dcd-text); }
& [data-value='string'] { color: var(--dcd-bloc); }
& [data-value='literal'] { color: var(--dcd-state); }
& [data-value='object'], & [data-value='list'] { color: var(--dcd-muted); }

& .dcd-difference { margin-bottom: 4px; overflow: hidden; border-radius: 6px; }
& .dcd-difference > * {
  display: grid; grid-template-columns: 16px minmax(0, 1fr); padding-right: 6px;
  background: color-mix(in srgb, currentColor 9%, var(--dcd-surface));
}
& .dcd-difference > ::before { padding-left: 7px; font: 600 12px/24px var(--dcd-code); }
& .dcd-difference > del { color: var(--dcd-removed); }
& .dcd-difference > del::before { content: '−'; }
& .dcd-difference > ins { color: var(--dcd-added); }
& .dcd-difference > ins::before { content: '+'; }
& .dcd-difference [data-value] { color: inherit; }
`;
