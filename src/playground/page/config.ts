export type PanelName = 'console' | 'inspector' | 'parts' | 'screens' | 'tests';

/** What a page tells its playground, as JSON in the root's `data-config`. */
export interface PlaygroundConfig {
  id: string;
  /** The address of the example's JSON. */
  src: string;
  /** The address of the folder with the runner and the vendor modules. */
  assets: string;
  runner: string;
  /** The vendor files that the example's first run needs. */
  preload: readonly string[];
  /** Set if the frame has the example compiled, and so can run it before the JSON arrives. */
  compiledEntry?: string;
  /** The first tabs, when the page chooses others than the example's. */
  open?: readonly string[];
  /** The panel that is open at first. */
  panel?: PanelName;
  /** Whether the file tree starts open where there is room for it. */
  tree: boolean;
  /** The full-window page, if it can show this example. Share links lead there. */
  fullWindow?: string;
  /** True on the full-window page itself. */
  fill: boolean;
}

export function readConfig(root: HTMLElement): PlaygroundConfig {
  return JSON.parse(root.dataset.config ?? '') as PlaygroundConfig;
}
