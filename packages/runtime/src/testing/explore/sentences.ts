import type { HeldCall, Origin } from '../control/call.js';
import { print } from '../print.js';
import type { Explorer } from './scenario.js';
import type { Effect, Failure, TraceEntry } from './trace.js';

type Noun = Explorer['noun'];

const maxEffects = 12;
const maxScreenLines = 40;

export function describeOrigin({ method, args, via }: Origin): string {
  const name = via ? describeOrigin(via.parent) + via.path : method;
  return args ? `${name}(${args.map(print).join(', ')})` : name;
}

const describeCall = ({ origin }: HeldCall): string => describeOrigin(origin);

/** Names a call, with its number if another looks the same. */
type NameCall = (call: HeldCall) => string;

function createCallNamer(entries: readonly TraceEntry[]): NameCall {
  const calls = entries.flatMap(({ effects }) =>
    effects.flatMap((effect) => (effect.kind === 'call' ? effect.call : [])),
  );
  const texts = calls.map(describeCall);
  return (call) => {
    const text = describeCall(call);
    const isAmbiguous = texts.indexOf(text) !== texts.lastIndexOf(text);
    return isAmbiguous ? `${text} (call ${calls.indexOf(call) + 1})` : text;
  };
}

function describeMove(entry: TraceEntry, nameCall: NameCall, noun: Noun): string {
  const { move, reply, milliseconds, gestures } = entry;
  if (!move) return noun === 'bloc' ? 'The bloc is built.' : 'The screen is rendered.';
  if (move.kind === 'long pause') return 'A year passes.';
  if (milliseconds !== undefined) return `${milliseconds} ms pass.`;
  if (!move.call) return `Step ${move.index + 1} ${gestures?.join(', then ') || 'runs'}.`;
  const name = nameCall(move.call);
  if (reply?.kind === 'error') return `${name} fails with ${print(reply.error)}.`;
  if (reply?.kind !== 'value') return `${name} completes.`;
  if (move.kind === 'fail') return `${name} fails with ${print(reply.value)}.`;
  if (move.call.kind === 'observable') return `${name} emits ${print(reply.value)}.`;
  return reply.value === undefined
    ? `${name} succeeds.`
    : `${name} replies with ${print(reply.value)}.`;
}

function describeEffect(effect: Effect, nameCall: NameCall, noun: Noun): string {
  if ('call' in effect) {
    const verb = effect.call.isProperty ? 'subscribes to' : 'calls';
    return `The ${noun} ${effect.kind === 'cancel' ? 'cancels' : verb} ${nameCall(effect.call)}.`;
  }
  const label = { event: 'Event', state: 'State', action: 'Action' }[effect.kind];
  return `${label}${effect.bloc ? ` of ${effect.bloc}` : ''}: ${print(effect.value)}`;
}

/** One sentence for each entry. */
export function describeMoves(entries: readonly TraceEntry[], noun: Noun): string[] {
  const nameCall = createCallNamer(entries);
  return entries.map((entry) => describeMove(entry, nameCall, noun));
}

/** An order as numbered sentences, each with what followed from it. */
export function describeOrder(entries: readonly TraceEntry[], noun: Noun): string {
  const nameCall = createCallNamer(entries);
  const lines = entries.flatMap((entry, index) => {
    const number = index === 0 ? '' : `${index}. `;
    const effects = entry.effects.map((effect) => describeEffect(effect, nameCall, noun));
    // The last effects are the ones that lead to the failure.
    const omitted = effects.length - maxEffects;
    if (omitted > 1) effects.splice(0, omitted, `(${omitted} earlier effects are left out.)`);
    const indent = ' '.repeat(Math.max(number.length, 3));
    return [number + describeMove(entry, nameCall, noun), ...effects.map((line) => indent + line)];
  });
  return lines.join('\n');
}

/** A paragraph with the text on the last screen, if the subject has one. */
export function describeScreen(entries: readonly TraceEntry[]): string[] {
  const text = entries[entries.length - 1]?.screen?.text;
  if (text === undefined) return [];
  if (text === '') return ['The screen shows no text.'];
  const lines = text.split('\n');
  const omitted = lines.length - maxScreenLines;
  if (omitted > 1) lines.splice(maxScreenLines, omitted, `(${omitted} more lines are left out.)`);
  return [['The screen shows:', ...lines].join('\n  ')];
}

export function describeFailure({ source, error }: Failure): string {
  if (source === 'error') {
    return `Then this error went unhandled: ${print(error)}\nHandle it in the bloc, or list it in errors if it is expected.`;
  }
  if (source === 'rejection') {
    return `Then a promise was rejected, and nothing handled it: ${print(error)}\nCatch it, or list it in errors if it is expected.`;
  }
  if (source === 'uncaught') {
    return `Then this error went uncaught: ${print(error)}\nCatch it, or list it in errors if it is expected.`;
  }
  if (source === 'render') {
    return `Then rendering threw: ${print(error)}\nList it in errors if an error boundary is meant to show it.`;
  }
  if (source === 'action') {
    return `Then nothing had listened to ${String(error)}.\nHandle it with useActions in the View's Coordinator.`;
  }
  if (source === 'leak') {
    return `Then the screen was unmounted, and ${String(error)} was still open.\nReact can discard a render, and with it a bloc that was built there. Start the bloc's work with initialize, and not in its constructor or factory.`;
  }
  const message = (error as Partial<Error> | undefined)?.message ?? print(error);
  // Testing Library adds all of the markup, for which the screen's text stands in.
  const [summary] = String(message).split(
    /\n\n(?:Ignored nodes:|Here are the (?:accessible|available) roles)/,
  );
  if (source === 'step') {
    return `Then the step failed: ${summary}\nIf it is not always possible, write it as { when, run }.`;
  }
  return `Then ${source} failed: ${summary}`;
}
