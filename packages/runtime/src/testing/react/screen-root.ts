import * as React from 'react';
import { Component, createElement, type ReactElement, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { isSuspended } from '../../react/development/fibers.js';
import { flushPromises, nextTask } from '../real-time.js';
import { readScreen } from './read-screen.js';

const environment = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
const maxTurnsOfStepAct = 100;
/** Tells a host, whose own listener comes first, to leave the window's errors alone. */
const isExploring = Symbol.for('@de-comp/runtime/isExploringView');

type OnError = (error: unknown, source: 'render' | 'uncaught') => void;

/** Keeps React from throwing an error out of `act`, or logging it as uncaught. */
class Boundary extends Component<{ onError: OnError; children?: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error, 'render');
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** The React root of one order. */
export class ScreenRoot {
  readonly #element = document.createElement('div');
  /** What the body held before. It is part of the screen only while a portal changes it. */
  readonly #before = new Map<Node, Node>();
  readonly #wasActEnvironment = environment.IS_REACT_ACT_ENVIRONMENT;
  readonly #onError: OnError;
  readonly #root: Root;
  #tree: ReactElement | undefined;

  constructor(onError: OnError) {
    this.#onError = onError;
    for (const node of document.body.childNodes) this.#before.set(node, node.cloneNode(true));
    document.body.append(this.#element);
    this.#root = createRoot(this.#element, { onCaughtError: (error) => onError(error, 'render') });
    Reflect.set(globalThis, isExploring, true);
    window.addEventListener('error', this.#onWindowError, true);
    environment.IS_REACT_ACT_ENVIRONMENT = false;
  }

  render(screen: ReactNode): void {
    this.#root.render((this.#tree = createElement(Boundary, { onError: this.#onError }, screen)));
  }

  async act(work: () => unknown): Promise<void> {
    environment.IS_REACT_ACT_ENVIRONMENT = true;
    try {
      await React.act(async () => {
        await work();
        await flushPromises();
      });
    } finally {
      environment.IS_REACT_ACT_ENVIRONMENT = false;
    }
  }

  async catchUp(): Promise<void> {
    // The step is in an `act` of its own, and two must not overlap.
    for (let turn = 0; environment.IS_REACT_ACT_ENVIRONMENT && turn < maxTurnsOfStepAct; turn++) {
      await nextTask();
    }
    // Any update makes React move a root's work from its scheduler, which uses real time, to `act`.
    await this.act(() => this.#root.render(this.#tree));
  }

  isSuspended(): boolean {
    return isSuspended(this.#root);
  }

  read(): { html: string; text: string } {
    const nodes: Node[] = [];
    for (let node = document.body.firstChild; node; node = node.nextSibling) {
      if (node === this.#element) nodes.push(...node.childNodes);
      else if (!this.#before.get(node)?.isEqualNode(node)) nodes.push(node);
    }
    return readScreen(nodes);
  }

  unmount(): Promise<void> {
    return this.act(() => this.#root.unmount());
  }

  remove(): void {
    this.#element.remove();
    Reflect.deleteProperty(globalThis, isExploring);
    window.removeEventListener('error', this.#onWindowError, true);
    environment.IS_REACT_ACT_ENVIRONMENT = this.#wasActEnvironment;
  }

  /** An event handler threw. React 18 also reports an error in rendering this way. */
  readonly #onWindowError = (event: ErrorEvent): void => {
    // An image that fails to load fires an event of the same name.
    if (!('error' in event)) return;
    event.preventDefault();
    this.#onError(event.error, 'uncaught');
  };
}
