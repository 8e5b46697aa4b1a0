export const diagramStyles = /* css */ `
& .dcd-diagram {
  overflow: auto hidden; border-bottom: 1px solid var(--dcd-border);
  background: radial-gradient(var(--dcd-border) 0.9px, transparent 1.1px) 0 0 / 12px 12px var(--dcd-sunken);
}
& .dcd-board { position: relative; min-width: min-content; padding: 10px; overflow: hidden; }
& .dcd-nodes { display: flex; justify-content: space-evenly; gap: 6px; }
& .dcd-vacant { height: 58px; padding-top: 12px; color: var(--dcd-muted); }

& .dcd-node {
  display: flex; flex: 0 1 calc((100% + 6px) / var(--dcd-columns) - 6px); flex-direction: column;
  min-width: 74px; max-width: 190px;
  container: dcd-node / inline-size;
}
& [data-side='below'] .dcd-node { flex-direction: column-reverse; }
& .dcd-node button {
  position: relative; display: block; width: 100%; height: 42px; padding: 0 5px;
  border-color: color-mix(in srgb, var(--dcd-bloc) 45%, var(--dcd-border)); border-radius: 9px;
  box-shadow: 0 1px 2px rgb(0 0 0 / 7%);
}
& .dcd-node button:hover { border-color: var(--dcd-bloc); }
& .dcd-node [aria-pressed='true'] { background: var(--dcd-soft); box-shadow: 0 0 0 1.5px var(--dcd-bloc); }
& .dcd-node[data-closed='true'] button { border-style: dashed; background: var(--dcd-sunken); }
& .dcd-node :is(b, code) { display: block; overflow: hidden; text-overflow: ellipsis; }
& .dcd-node b { color: var(--dcd-bloc); font-size: 11.5px; }
& .dcd-node code { color: var(--dcd-muted); font-size: 10.5px; }
@container dcd-node (width < 112px) {
  & .dcd-suffix { font-size: 0; letter-spacing: 0; }
  & .dcd-node button { padding: 0 2px; }
  & .dcd-node b { font-size: 11px; letter-spacing: -0.01em; }
}
& .dcd-glow {
  position: absolute; inset: -1px; border-radius: inherit; opacity: 0;
  box-shadow: 0 0 0 1.5px var(--dcd-state), 0 0 12px -2px var(--dcd-state);
}

& .dcd-wires { display: flex; justify-content: center; gap: 14px; height: 18px; }
& [data-side='below'] .dcd-wires { scale: 1 -1; }
& .dcd-wires span {
  width: 10px; background: currentColor; opacity: 0.28; transition: opacity 0.3s;
  clip-path: polygon(42% 0, 58% 0, 58% 62%, 90% 62%, 50% 100%, 10% 62%, 42% 62%);
}
& .dcd-wires [data-kind='event'] { scale: 1 -1; }
& .dcd-wires [data-lit='true'] {
  opacity: 1; clip-path: polygon(36% 0, 64% 0, 64% 55%, 100% 55%, 50% 100%, 0 55%, 36% 55%);
}

& .dcd-coordinator {
  display: flex; align-items: center; justify-content: center; gap: 10px; height: 28px;
  padding: 0 12px; border: 1px solid color-mix(in srgb, var(--dcd-coordinator) 45%, var(--dcd-border));
  border-radius: 14px; background: color-mix(in srgb, var(--dcd-coordinator) 6%, var(--dcd-surface));
  font-size: 11.5px; white-space: nowrap; contain: inline-size;
}
& .dcd-coordinator b { flex: none; color: var(--dcd-coordinator); }
& .dcd-route { position: relative; overflow: hidden; color: var(--dcd-muted); text-overflow: ellipsis; }
& .dcd-route code { font-weight: 600; }

& .dcd-moving-label {
  position: absolute; top: 0; left: 0; display: grid; place-items: center; opacity: 0;
  pointer-events: none;
}
& .dcd-moving-label span {
  grid-area: 1 / 1; max-width: 170px; padding: 0 9px; overflow: hidden; border-radius: 11px;
  background: var(--dcd-kind); color: var(--dcd-surface); font: 600 11px/22px var(--dcd-code);
  text-overflow: ellipsis; white-space: nowrap;
  box-shadow: 0 0 0 2px var(--dcd-surface), 0 2px 14px var(--dcd-kind);
}
`;
