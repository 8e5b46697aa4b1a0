import { Compartment, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

export interface LazyExtension {
  /** Called when an editor is focused. */
  onUse(): void;
  /** Returns undefined until what it needs has loaded. */
  create(): Extension | undefined;
  /** Calls `listener` when `create` is worth trying again. */
  subscribe(listener: () => void): () => void;
}

export function loadOnFirstUse({ onUse, create, subscribe }: LazyExtension): Extension {
  const compartment = new Compartment();
  let extension: Extension | undefined;

  const loader = ViewPlugin.define(
    (view) => {
      let destroyed = false;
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
        destroy(): void {
          destroyed = true;
          unsubscribe();
        },
      };
    },
    { eventObservers: { focus: () => onUse() } },
  );

  return [compartment.of([]), loader];
}
