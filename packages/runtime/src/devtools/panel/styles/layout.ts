export const layoutStyles = /* css */ `
&.dcd-panel {
  container: dcd / size; width: 100%; height: 100%; min-height: 300px; overflow: hidden;
  background: var(--dcd-surface);
}
& .dcd-tabs { display: flex; height: 30px; padding: 0 4px; background: var(--dcd-sunken); box-shadow: inset 0 -1px var(--dcd-border); }
& .dcd-tabs button { height: 30px; border: 0; border-radius: 0; background: none; color: var(--dcd-muted); font-weight: 600; }
& .dcd-tabs [aria-selected='true'] { color: var(--dcd-text); box-shadow: inset 0 -2px var(--dcd-bloc); }
& .dcd-badge { padding: 0 6px; border-radius: 8px; background: var(--dcd-event); color: var(--dcd-surface); font-size: 10.5px; }
& .dcd-tab-panel { height: calc(100% - 30px); }
& .dcd-layout { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); height: 100%; }
& .dcd-log { position: relative; display: flex; flex-direction: column; min-height: 0; }

@container dcd (width < 660px) {
  & .dcd-details[data-idle] { display: none; }
  & .dcd-details { border-top: 1px solid var(--dcd-strong); }
  & [data-selected='true'] { grid-template-rows: auto minmax(0, 1fr) minmax(0, 1.2fr); }
}
@container dcd (width < 660px) and (height < 540px) {
  & [data-selected='true'] { grid-template-rows: minmax(0, 1fr) minmax(0, 1.4fr); }
  & [data-selected='true'] .dcd-diagram { display: none; }
}
@container dcd (width >= 660px) {
  & .dcd-layout { grid-template-columns: minmax(336px, 5fr) minmax(0, 6fr); }
  & .dcd-log { grid-area: 1 / 2 / 3; border-left: 1px solid var(--dcd-border); }
}

&.dcd-dock { position: fixed; inset: auto 0 0; z-index: 2147483000; pointer-events: none; }
&.dcd-dock > aside { display: grid; justify-items: end; }
& .dcd-launcher {
  height: 34px; margin: 10px; padding: 0 14px; border-color: transparent; border-radius: 17px;
  background: var(--dcd-bloc); color: var(--dcd-surface); font-weight: 600;
  box-shadow: 0 4px 14px rgb(0 0 0 / 25%); pointer-events: auto;
}
& .dcd-launcher:focus-visible { outline-offset: 2px; }
& .dcd-drawer {
  width: 100%; height: clamp(300px, 55vh, 560px); border-top: 1px solid var(--dcd-strong);
  box-shadow: 0 -8px 30px rgb(0 0 0 / 15%); pointer-events: auto;
}
`;
