import { rowHeight } from '../row.js';

export const timelineStyles = /* css */ `
& .dcd-log { container: dcd-log / inline-size; }
& .dcd-toolbar { display: flex; gap: 6px; padding: 6px 8px; border-bottom: 1px solid var(--dcd-border); }
& .dcd-toolbar input { flex: 1; background: var(--dcd-sunken); }
& .dcd-toolbar button { position: relative; }
& .dcd-toolbar [data-on='true'] { border-color: transparent; background: var(--dcd-bloc); color: var(--dcd-surface); }
& .dcd-banner {
  display: flex; flex: none; align-items: center; justify-content: space-between; min-height: 26px;
  padding: 0 4px 0 12px; background: var(--dcd-soft); font-size: 11.5px;
}
& .dcd-banner button { height: 24px; border: 0; background: none; color: var(--dcd-bloc); font-weight: 600; }
& .dcd-empty { margin: auto; padding: 16px; color: var(--dcd-muted); text-align: center; }
& .dcd-follow {
  position: absolute; bottom: 8px; left: 50%; translate: -50%; border-radius: 14px;
  box-shadow: 0 2px 10px rgb(0 0 0 / 22%);
}

& .dcd-timeline { flex: 1; min-height: 0; overflow: hidden auto; overflow-anchor: none; scrollbar-width: thin; }
& .dcd-row {
  display: flex; align-items: center; gap: 8px; height: ${rowHeight}px;
  padding: 0 10px 0 12px; white-space: nowrap; cursor: pointer;
  background: linear-gradient(var(--dcd-border) 0 0) 15.5px 0 / 1px 100% no-repeat;
}
& .dcd-row[data-after-pause='true'] { box-shadow: inset 0 1px var(--dcd-border); }
& .dcd-row:hover { background-color: var(--dcd-sunken); }
& .dcd-row[aria-selected='true'] { background-color: var(--dcd-soft); box-shadow: inset 3px 0 var(--dcd-bloc); }
& .dcd-row .dcd-kind { min-width: 58px; }

& .dcd-kind { display: inline-flex; flex: none; align-items: center; gap: 7px; font-size: 11px; font-weight: 600; }
& .dcd-kind::before {
  content: ''; flex: none; box-sizing: border-box; width: 8px; height: 8px; border: 1.5px solid;
  border-radius: 50%; background: var(--dcd-surface);
}
& .dcd-kind:is([data-kind='event'], [data-kind='state'], [data-kind='action'], [data-kind='error'])::before {
  background: currentColor;
}
& .dcd-kind[data-kind='state']::before { border-radius: 2px; }
& .dcd-kind[data-kind='action']::before { border-radius: 1px; rotate: 45deg; }
& .dcd-kind[data-kind='error']::before { border-radius: 0; clip-path: polygon(50% 0, 100% 100%, 0 100%); scale: 1.25; }

& .dcd-summary { flex: 1; overflow: hidden; color: var(--dcd-muted); text-overflow: ellipsis; }
& .dcd-summary b { color: var(--dcd-text); }
& .dcd-summary del { color: var(--dcd-removed); }
& .dcd-summary ins { color: var(--dcd-added); }
& .dcd-inline-difference { margin-right: 6px; }
& .dcd-caused { position: relative; }
& .dcd-caused::before {
  content: ''; display: inline-block; width: 11px; height: 11px; margin-right: 4px; background: currentColor;
  clip-path: polygon(0 0, 18% 0, 18% 56%, 58% 56%, 58% 30%, 100% 65%, 58% 100%, 58% 74%, 0 74%);
}
& .dcd-owner { max-width: 26%; overflow: hidden; color: var(--dcd-bloc); font-size: 11px; text-overflow: ellipsis; }
& .dcd-time {
  display: none; min-width: 48px; color: var(--dcd-muted); font-size: 11px;
  font-variant-numeric: tabular-nums; text-align: right;
}

@container dcd-log (width < 460px) {
  & .dcd-suffix { font-size: 0; letter-spacing: 0; }
}
@container dcd-log (width >= 460px) {
  & .dcd-row .dcd-kind { min-width: 70px; }
  & .dcd-wide-only { position: static; width: auto; height: auto; clip-path: none; }
}
@container dcd-log (width >= 580px) {
  & .dcd-time { display: block; }
}
`;
