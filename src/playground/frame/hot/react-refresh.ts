import * as runtime from 'react-refresh/runtime';
import type { ModuleInstance } from '../modules/module-instance.ts';

/** The parts of React's own record of a component that are read here. */
interface Fiber {
  return: Fiber | null;
  type?: { getDerivedStateFromError?: unknown } | null;
}

interface DevToolsHook {
  /** Called by our build of React. See `build/patches.ts`. */
  onRenderError?: (error: unknown, fiber: Fiber | null) => void;
}

// React looks for the hook once, when it loads.
runtime.injectIntoGlobalHook(globalThis as unknown as Window);
const hook = Reflect.get(globalThis, '__REACT_DEVTOOLS_GLOBAL_HOOK__') as DevToolsHook;

/** The components that a module defines. */
export function componentsOf({ candidates }: ModuleInstance): unknown[] {
  return candidates
    .filter(({ name, value }) => name && runtime.isLikelyComponentType(value))
    .map(({ value }) => value);
}

/** Tells React about a module's components. Returns the function that takes that back. */
function register(instance: ModuleInstance): () => void {
  const components = componentsOf(instance);
  const replaced: [runtime.Family, unknown][] = [];
  for (const { name, value, signature, hooks } of instance.candidates) {
    if (signature) runtime.setSignature(value, signature, false, hooks as () => runtime.AnyFn[]);
    if (!components.includes(value)) continue;
    const id = `${instance.id} ${name}`;
    const family = runtime.getFamilyByID(id);
    if (family) replaced.push([family, family.current]);
    runtime.register(value, id);
  }
  return () => replaced.forEach(([family, type]) => (family.current = type));
}

/** For a module's first evaluation in a run: an earlier run's components must not stand in for it. */
export function registerComponents(instance: ModuleInstance): void {
  register(instance);
  runtime.performReactRefresh();
}

function hasErrorBoundary(fiber: Fiber | null): boolean {
  return (
    fiber !== null && (!!fiber.type?.getDerivedStateFromError || hasErrorBoundary(fiber.return))
  );
}

/**
 * Renders the modules' new components in place of the old. If that throws, React renders once
 * more before it unmounts anything, so putting the old ones back at that moment keeps all state.
 * An error that may be meant for the app's own error boundary is left to it.
 */
export function refreshComponents(
  instances: readonly ModuleInstance[],
  onRolledBack: (error: unknown) => void,
): void {
  const rollbacks = instances.map(register);
  hook.onRenderError = (error, fiber) => {
    const isTypo = error instanceof ReferenceError || error instanceof TypeError;
    if (!isTypo && hasErrorBoundary(fiber)) return;
    hook.onRenderError = undefined;
    rollbacks.forEach((rollback) => rollback());
    onRolledBack(error);
  };
  try {
    runtime.performReactRefresh();
  } finally {
    hook.onRenderError = undefined;
  }
}
