import type { HeldCall, Origin } from '../control/call.js';
import { print } from '../print.js';
import type { Effect, Failure, TraceEntry } from './trace.js';

const maxEffects = 12;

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

function describeMove({ move, reply, milliseconds }: TraceEntry, nameCall: NameCall): string {
  if (!move) return 'The bloc is built.';
  if (move.kind === 'long pause') return 'A year passes.';
  if (milliseconds !== undefined) return `${milliseconds} ms pass.`;
  if (!move.call) return `Step ${move.index + 1} runs.`;
  const name = nameCall(move.call);
  if (reply?.kind === 'error') return `${name} fails with ${print(reply.error)}.`;
  if (reply?.kind !== 'value') return `${name} completes.`;
  if (move.kind === 'fail') return `${name} fails with ${print(reply.value)}.`;
  if (move.call.kind === 'observable') return `${name} emits ${print(reply.value)}.`;
  return reply.value === undefined
    ? `${name} succeeds.`
    : `${name} replies with ${print(reply.value)}.`;
}

function describeEffect(effect: Effect, nameCall: NameCall): string {
  if ('call' in effect) {
    const verb = effect.call.isProperty ? 'subscribes to' : 'calls';
    return `The bloc ${effect.kind === 'cancel' ? 'cancels' : verb} ${nameCall(effect.call)}.`;
  }
  const label = { event: 'Event', state: 'State', action: 'Action' }[effect.kind];
  return `${label}: ${print(effect.value)}`;
}

/** An order as numbered sentences, each with what followed from it. */
export function describeOrder(entries: readonly TraceEntry[]): string {
  const nameCall = createCallNamer(entries);
  const lines = entries.flatMap((entry, index) => {
    const number = index === 0 ? '' : `${index}. `;
    const effects = entry.effects.map((effect) => describeEffect(effect, nameCall));
    // The last effects are the ones that lead to the failure.
    const omitted = effects.length - maxEffects;
    if (omitted > 1) effects.splice(0, omitted, `(${omitted} earlier effects are left out.)`);
    const indent = ' '.repeat(Math.max(number.length, 3));
    return [number + describeMove(entry, nameCall), ...effects.map((line) => indent + line)];
  });
  return lines.join('\n');
}

export function describeFailure({ source, error }: Failure): string {
  if (source === 'error') {
    return `Then this error went unhandled: ${print(error)}\nHandle it in the bloc, or list it in errors if it is expected.`;
  }
  if (source === 'rejection') {
    return `Then a promise was rejected, and nothing handled it: ${print(error)}\nCatch it, or list it in errors if it is expected.`;
  }
  const message = (error as Partial<Error> | undefined)?.message ?? print(error);
  return `Then ${source} failed: ${message}`;
}
