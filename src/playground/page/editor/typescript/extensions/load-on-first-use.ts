import { Compartment, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

export interface LazyExtension {
  /** Called when an editor is focused, or the mouse rests on it. */
  onUse(): void;
  /** Returns undefined until what it needs has loaded. */
  create(): Extension | undefined;
  /** Calls `listener` when `create` is worth trying again. */
  subscribe(listener: () => void): () => void;
}

/** A mouse that only crosses the editor should not start a large download. */
const hoverDelayMs = 400;

export function loadOnFirstUse({ onUse, create, subscribe }: LazyExtension): Extension {
  const compartment = new Compartment();
  let extension: Extension | undefined;

  const loader = ViewPlugin.define(
    (view) => {
      let destroyed = false;
      let timer: ReturnType<typeof setTimeout> | undefined;
      // In a microtask, because CodeMirror forbids a dispatch during an update.
      const install = (): void =>
        queueMicrotask(() => {
          if (destroyed) return;
          if (view.hasFocus) onUse();
          extension ??= create();
          if (extension && compartment.get(view.state) !== extension) {
            view.dispatch({ effects: compartment.reconfigure(extension) });
          }
        });
      const unsubscribe = subscribe(install);
      install();
      return {
        watchMouse(isOver: boolean): void {
          clearTimeout(timer);
          if (isOver) timer = setTimeout(onUse, hoverDelayMs);
        },
        destroy(): void {
          destroyed = true;
          clearTimeout(timer);
          unsubscribe();
        },
      };
    },
    {
      eventObservers: {
        focus: () => onUse(),
        mousemove() {
          this.watchMouse(true);
        },
        mouseleave() {
          this.watchMouse(false);
        },
      },
    },
  );

  return [compartment.of([]), loader];
}
