// Tells the page where each Widget is on the screen, and which bloc it reads. It uses only React's
// public API: the reader's JSX puts a marker around each Widget, whose Fragment ref gives its box.
import type * as React from 'react';
import type { AnyBloc } from '@de-comp/runtime';
import { limits } from '../protocol/limits.ts';
import type { Post, ScreenPart } from '../protocol/messages.ts';
import { formatValue } from './bridges/format-value.ts';
import type { Exports } from './modules/definition.ts';
import type { RequireVendor } from './modules/vendor.ts';

interface Mark {
  readonly id: number;
  readonly parent: Mark | undefined;
  name: string;
  bloc?: AnyBloc;
}

type Component = (props: Record<string, unknown>) => React.ReactNode;
type Call = (...args: unknown[]) => unknown;

const readers = ['useBlocState', 'BlocBuilder', 'BlocSelector', 'BlocConsumer'];
const isWidget = (name: string): boolean => name.endsWith('Widget');
// Taken before a run can fake them, or stop them when it ends.
const { requestAnimationFrame, cancelAnimationFrame } = globalThis;

const ancestorsOf = ({ parent }: Mark): Mark[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

function describeState(state: unknown): string[] {
  const isRecord = typeof state === 'object' && state?.constructor === Object;
  const lines = isRecord
    ? Object.entries(state).map(([key, value]) => `${key}: ${formatValue([value]).slice(1, -1)}`)
    : [formatValue(state)];
  return lines.slice(0, limits.partsShown).map((line) => line.replace(/^(.{120}).+/s, '$1…'));
}

function boxOf(fragment: React.FragmentInstance): ScreenPart['box'] | undefined {
  const rects = fragment.getClientRects().filter(({ width, height }) => width * height > 0);
  if (rects.length === 0) return undefined;
  const edges = (side: 'left' | 'top' | 'right' | 'bottom'): number[] =>
    rects.map((rect) => Math.round(rect[side]));
  const [left, top] = [Math.min(...edges('left')), Math.min(...edges('top'))];
  const [right, bottom] = [Math.max(...edges('right')), Math.max(...edges('bottom'))];
  return { left, top, width: right - left, height: bottom - top };
}

export class PartsBridge {
  readonly #post: Post;
  readonly #mounted = new Map<Mark, React.FragmentInstance>();
  #lastId = 0;
  #frame = 0;

  constructor(post: Post) {
    this.#post = post;
  }

  /** The `require` of a preview. Tests and checks do not get it, and so run with no markers. */
  readonly wrap = (require: RequireVendor): RequireVendor => {
    const react = require('react') as unknown as typeof React;
    const Context = react.createContext<Mark | undefined>(undefined);
    const Marker: Component = ({ '#widget': widget, ...props }) => {
      const parent = react.useContext(Context);
      const [mark] = react.useState<Mark>(() => ({ id: ++this.#lastId, parent, name: '' }));
      const ref = react.useCallback(
        (fragment: React.FragmentInstance) => {
          this.#mounted.set(mark, fragment);
          return () => void this.#mounted.delete(mark);
        },
        [mark],
      );
      mark.name = (widget as Component).name;
      const child = react.createElement(widget as Component, props);
      const fragment = react.createElement(react.Fragment, { ref }, child);
      return react.createElement(Context, { value: mark }, fragment);
    };

    const isMarked = new WeakMap<object, boolean>();
    const withMarker =
      (jsx: Call): Call =>
      (type, props, key) => {
        if (typeof type !== 'function') return jsx(type, props, key);
        if (!isMarked.has(type)) {
          const source = String(type);
          isMarked.set(type, isWidget(type.name) || readers.some((name) => source.includes(name)));
        }
        return isMarked.get(type)
          ? jsx(Marker, { ...(props as object), '#widget': type }, key)
          : jsx(type, props, key);
      };
    const noteBloc = (name: string, module: Record<string, Call>): Call => {
      const reader: Call = (first, ...rest) => {
        const mark = react.useContext(Context);
        const of = name.startsWith('use') ? first : (first as { of: unknown }).of;
        const bloc = module.useBloc!(of) as AnyBloc;
        if (mark && (!mark.bloc || mark.bloc.isClosed)) mark.bloc = bloc;
        return module[name]!(first, ...rest);
      };
      // These read a bloc for the component that uses them, and need no marker of their own.
      isMarked.set(reader, false);
      return Object.defineProperty(reader, 'name', { value: name });
    };

    const wrapped = new Map<string, Exports>();
    return (name) => {
      const module = require(name) as Record<string, Call>;
      const replace = (names: string[], wrap: (name: string) => Call): Exports => {
        if (!wrapped.has(name)) {
          const replaced = Object.fromEntries(names.map((each) => [each, wrap(each)]));
          wrapped.set(name, { ...module, ...replaced });
        }
        return wrapped.get(name)!;
      };
      if (name === 'react/jsx-runtime')
        return replace(['jsx', 'jsxs'], (each) => withMarker(module[each]!));
      if (name === '@de-comp/runtime/react')
        return replace(readers, (each) => noteBloc(each, module));
      return module;
    };
  };

  /** While `isShown`, posts the parts whenever they move or the chosen one's state changes. */
  show(isShown: boolean, chosen: number | undefined): void {
    cancelAnimationFrame(this.#frame);
    let last = '';
    const report = (): void => {
      const parts = this.#measure();
      const mark = [...this.#mounted.keys()].find(({ id }) => id === chosen);
      const state = mark?.bloc ? describeState(mark.bloc.state) : [];
      const text = JSON.stringify([parts, state]);
      if (text !== last) this.#post({ type: 'parts', parts, state });
      last = text;
      this.#frame = requestAnimationFrame(report);
    };
    if (isShown) report();
  }

  #measure(): ScreenPart[] {
    const all = [...this.#mounted.keys()].sort((a, b) => a.id - b.id);
    const widgets = all.filter(({ name }) => isWidget(name));
    // A small program may have no Widget. Whatever reads a bloc then stands in for one.
    const candidates = widgets.length > 0 ? widgets : all.filter(({ bloc }) => bloc);
    // A Widget that reads the same bloc as one around it, as a list's row does, is a piece of that one.
    const isCandidate = new Set(candidates);
    const around = (mark: Mark): Mark[] =>
      ancestorsOf(mark).filter((each) => isCandidate.has(each));
    const shown = candidates.filter((mark) => around(mark).every(({ bloc }) => bloc !== mark.bloc));
    const boxes = shown.flatMap((mark) => {
      const box = boxOf(this.#mounted.get(mark)!);
      const bloc = mark.bloc?.constructor.name;
      const isNested = around(mark).length > 0;
      return box ? [{ id: mark.id, widget: mark.name, bloc, isNested, box }] : [];
    });
    return boxes.slice(0, limits.partsShown);
  }
}
