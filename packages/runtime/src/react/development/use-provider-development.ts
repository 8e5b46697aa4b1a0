// A provider's development-only work: checks of its props, and hot reload.
import { createElement, Fragment, useReducer, useState, type ReactElement } from 'react';
import { noteProvider } from '../../core/instance-checks.js';
import type { ProviderProps, Slot } from '../provider.js';
import {
  adoptBloc,
  asPredecessor,
  buildBloc,
  endStartup,
  finishReplacing,
  isBloc,
  type Predecessor,
} from './carry-state.js';
import { getAncestors, getRenderingFiber, wasRefreshed, type Fiber } from './fibers.js';
import { getRenewal, renewStateObjects } from './renew-state-objects.js';
import { noteMount, noteMountAttempt } from './suspense-loop.js';

class ProviderDevelopment {
  /** Changes with each edit that reaches the provider, which then builds its value again. */
  lastEdit: unknown;
  /** The components above that were edited, in the render under way. */
  #edited: readonly Fiber[] = [];
  #fiber: Fiber | undefined;
  #committed: Slot | undefined;
  /** From an edit until the effects of the new value have run. */
  #replaced: { predecessor: Predecessor | undefined } | undefined;

  /** A swap in a ref causes no render by itself. */
  readonly #rerender: () => void;

  constructor(rerender: () => void) {
    this.#rerender = rerender;
  }

  /** Any component above may have supplied what the factory uses, so an edit to any of them counts. */
  noteRender(): void {
    const fiber = (this.#fiber = getRenderingFiber());
    const ancestors = fiber ? getAncestors(fiber) : [];
    this.#edited = ancestors.filter(wasRefreshed);
    const edit = this.#edited[0]?.type ?? ancestors.map(getRenewal).find(Boolean);
    const slot = this.#committed;
    if (!edit || edit === this.lastEdit) return;
    this.lastEdit = edit;
    const value = slot?.provided?.value;
    if (!slot?.provided) return;
    this.#replaced ??= {
      predecessor: isBloc(value) ? asPredecessor(value, slot.create) : undefined,
    };
  }

  getValue({ of, create }: Slot, value: unknown): unknown {
    const replaced = this.#replaced;
    if (!create) {
      if (this.#fiber && isBloc(value)) adoptBloc(value, replaced?.predecessor);
      return value;
    }
    if (!this.#fiber) return create();
    if (!this.#committed) noteMountAttempt(of, this.#fiber);
    return buildBloc(of, create, replaced?.predecessor);
  }

  onEffect(slot: Slot): void {
    const previous = this.#committed;
    this.#committed = slot;
    noteMount(slot.of);
    // Even a lazy provider builds now, so that the new bloc can take over the old one's work.
    if (this.#replaced) {
      const { value } = slot.getOrCreate();
      // A factory that always returns one instance must not have it closed.
      if (previous && previous !== slot && previous.provided?.value === value) {
        previous.create = undefined;
      }
    }
    queueMicrotask(() => this.#afterEffects());
  }

  render(element: ReactElement): ReactElement {
    const extras = renewStateObjects(this.#edited, this.#rerender);
    // React unwraps a Fragment at the root, so `element` keeps its place and its state.
    return extras.length > 0 ? createElement(Fragment, null, element, ...extras) : element;
  }

  #afterEffects(): void {
    const bloc = this.#committed?.provided?.value;
    const predecessor = this.#replaced?.predecessor;
    this.#replaced = undefined;
    if (!isBloc(bloc)) return;
    if (predecessor) finishReplacing(bloc, predecessor);
    endStartup(bloc);
  }
}

export function useProviderDevelopment({ of, value, create }: ProviderProps): ProviderDevelopment {
  if (!of || !create === (value === undefined)) {
    throw new Error(`The provider of ${of?.name} needs "of", and either "create" or "value".`);
  }
  noteProvider(of);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [development] = useState(() => new ProviderDevelopment(rerender));
  development.noteRender();
  return development;
}
