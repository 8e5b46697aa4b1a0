import type { CallStatus, HeldCall, Reply } from '../../testing/control/call.js';
import { clip } from '../recording/snapshot.js';
import { testLimits, type ProjectExports, type WrittenTest } from '../requests/request.js';
import { forComment, indent, quote, writeAccess, writeList } from './code-text.js';
import { stepLimit, type Script, type Step } from './script.js';
import { isAsync } from './track-reads.js';
import { TooLargeError, valueLimits, ValueWriter } from './value-writer.js';
import { kebabCase, writeBuild } from './write-build.js';
import { writeStates } from './write-states.js';

/** Constants that take more lines than this go into a fixture. */
const inlineLines = 12;

const tooLarge =
  `Its values are too large for a test: more than ${valueLimits.values.toLocaleString('en')} parts, ` +
  `${valueLimits.depth} levels or a million characters. Reload the app and try with less data.`;

/** A test that gives a new bloc the same inputs and replies, and expects what this one did. */
export function writeTest(script: Script, exports?: ProjectExports): WrittenTest {
  if (script.wasHotReloaded) {
    return {
      refusal: `${script.label} took over its state in a hot reload, so a test cannot start where it did. Reload the app and repeat the steps.`,
    };
  }
  try {
    return writeFile(script, exports);
  } catch (error) {
    if (error instanceof TooLargeError) return { refusal: tooLarge };
    return { refusal: clip(`One of its values could not be read. ${String(error)}`) };
  }
}

function writeFile(script: Script, exports?: ProjectExports): WrittenTest {
  const { startDate, type, firstState, repliedTo } = script;
  const steps = script.steps.filter(({ untraced }) => !untraced || repliedTo.has(untraced));
  const values = new ValueWriter([startDate, Date.now()]);
  for (const step of steps) collect(step, values);
  const calls = steps.flatMap((step) => (step.kind === 'call' ? step.call : []));
  const build = writeBuild({ steps, type }, values, exports);
  const outputs = (kind: 'state' | 'action' | 'error'): unknown[] =>
    steps.flatMap((step) => (step.kind === kind ? [step.value] : []));
  const writeOutputs = (kind: 'action' | 'error'): string =>
    values.typed(() => {
      const items = outputs(kind).map((value) => values.writeShort(value, kind));
      return writeList('[', items, ']');
    });

  const options = [`build: () => ${build.expression}`];
  if (build.hasGaps || !Object.is(firstState, script.initialState)) {
    values.collect(firstState, 'input', 0);
    options.push(`seed: ${values.typed(() => values.write(firstState, 'input', 'state'))}`);
  }
  options.push(
    `async act(${steps.some(({ kind }) => kind === 'input') ? 'bloc' : ''}) {\n${indent(writeAct(steps, calls, values))}\n}`,
  );
  const states = writeStates(outputs('state'), values);
  options.push(`states: ${states.expression}`, `actions: ${writeOutputs('action')}`);
  if (outputs('error').length > 0) options.push(`errors: ${writeOutputs('error')}`);
  const hasControl = build.repositories.length > 0;
  if (hasControl) options.push(writeVerify(steps, calls, build.isAdapted ? undefined : values));

  const body = [
    `vi.useFakeTimers({ now: new Date(${quote(new Date(startDate).toJSON())}) });`,
    ...(hasControl ? ['const control = createControl();', ...build.repositories] : []),
    '',
    `await blocTest({\n${indent(options.join(',\n'))},\n});`,
  ].join('\n');
  const cutShort = script.isCutShort ? [`It covers only the first ${stepLimit} steps.`] : [];
  const notes = [
    ...cutShort,
    ...values.notes,
    ...script.notes,
    ...noteUntraced(script),
    ...noteEarlyReplies(steps),
  ].map((note) => clip(note));
  if (notes.length > testLimits.notes)
    notes.splice(testLimits.notes - 1, Infinity, 'There are more notes than can be listed.');

  const stem = `${kebabCase(type.name)}.recorded`;
  const constants = values.constants.map(({ name, code }) => `const ${name} = ${code};`);
  const hasFixture = constants.join('\n').split('\n').length > inlineLines;
  const rest = joinBlocks([
    notes.map((note) => `// Note: ${forComment(note)}`).join('\n'),
    !hasFixture && constants.join('\n'),
    'afterEach(() => void vi.useRealTimers());',
    `test(${quote(titleOf(script))}, async () => {\n${indent(body)}\n});`,
    build.helper,
    states.helper,
  ]);
  const words = new Set(body.match(/\w+/g));
  const usedNames = values.constants.map(({ name }) => name).filter((name) => words.has(name));
  const imports = [
    `import { blocTest${hasControl ? ', createControl' : ''} } from '@de-comp/runtime/testing';`,
    build.repositories.some((line) => /[ (]NEVER[,) \n]/.test(line)) &&
      "import { NEVER } from 'rxjs';",
    `import { afterEach, ${/\bexpect[.(]/.test(rest) ? 'expect, ' : ''}test, vi } from 'vitest';`,
    build.importLine,
    hasFixture && `import ${writeList('{', usedNames, '}')} from './${stem}.fixture';`,
  ];
  const code = `${imports.filter(Boolean).join('\n')}\n\n${rest}`;
  const fixture = hasFixture
    ? { fileName: `${stem}.fixture.ts`, code: writeFixture(constants) }
    : undefined;
  if (code.length + (fixture?.code.length ?? 0) > testLimits.characters) throw new TooLargeError();
  return { fileName: `${stem}.test.ts`, beside: clip(build.beside), code, fixture, notes };
}

function noteUntraced({ steps, repliedTo }: Script): string[] {
  const methods = new Set(
    steps.flatMap(({ kind, untraced }) => (kind === 'call' && untraced) || []),
  );
  return Array.from(methods, (method) =>
    repliedTo.has(method)
      ? `Calls of ${method} were not traced, as after a timer. The test includes them, because a reply made this bloc emit.`
      : `Calls of ${method} were not traced, and are left out. If this bloc made them, add them.`,
  );
}

/** An optimistic write makes an open stream reply in the middle of a handler. A test cannot. */
function noteEarlyReplies(steps: readonly Step[]): Set<string> {
  const notes = new Set<string>();
  let input = -1;
  steps.forEach((step, index) => {
    if (step.kind === 'input') input = index;
    if (step.kind !== 'reply') return;
    const isEarlier = steps.findIndex((each) => 'call' in each && each.call === step.call) < input;
    if (isEarlier && steps.slice(input + 1, index + 1).every(({ isSync }) => isSync)) {
      notes.add(
        `${step.call.method} replied while the bloc was handling an input. The test replies after it, so correct the states if their order differs.`,
      );
    }
  });
  return notes;
}

function joinBlocks(blocks: readonly (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function writeFixture(constants: readonly string[]): string {
  const code = constants.map((constant) => `export ${constant}`).join('\n\n');
  const used = ['expect', 'vi'].filter((name) => new RegExp(`\\b${name}\\.`).test(code));
  return joinBlocks([used.length > 0 && `import { ${used.join(', ')} } from 'vitest';`, code]);
}

function collect(step: Step, values: ValueWriter): void {
  if (step.kind === 'input') {
    // An event's fields lie one level down, and a method's arguments are put there too.
    values.collect(step.method === 'add' ? step.args[0] : [...step.args], 'input', 1);
  } else if (step.kind === 'reply') values.collect(contentOf(step.reply), 'input', 0);
  else if (step.kind === 'call') values.collect([...step.call.args], 'output');
  else if (step.kind === 'read')
    values.collect(isAsync(step.value) ? undefined : step.value, 'input');
  else if (step.kind !== 'cancel') values.collect(step.value, 'output');
}

function contentOf(reply: Reply): unknown {
  if (reply.kind === 'complete') return undefined;
  return reply.kind === 'value' ? reply.value : reply.error;
}

function titleOf({ type, steps }: Script): string {
  const names = steps.flatMap((step) => {
    if (step.kind !== 'input') return [];
    return step.method === 'add' ? String(Object(step.args[0]).type) : step.method;
  });
  return clip(`${type.name} handles ${[...new Set(names)].join(', ') || 'its replies'}`, 90);
}

/** The inputs and replies, with the time that passed between them. */
function writeAct(steps: readonly Step[], calls: readonly HeldCall[], values: ValueWriter): string {
  const lines: string[] = [];
  let previous: Step | undefined;
  function waitFor({ time, isSync }: Step): void {
    const milliseconds = Math.ceil(time - (previous?.time ?? time));
    // Delivering a reply already waits for the promises that follow from it.
    if (isSync || (previous?.kind === 'reply' && milliseconds === 0)) return;
    lines.push(`await vi.advanceTimersByTimeAsync(${previous ? milliseconds : Math.ceil(time)});`);
  }

  for (const step of steps) {
    if (step.kind !== 'input' && step.kind !== 'reply') continue;
    waitFor(step);
    previous = step;
    if (step.kind === 'input') {
      const args = step.args.map((arg) =>
        values.typed(() =>
          values.write(arg, 'input', step.method === 'add' ? 'event' : 'argument'),
        ),
      );
      lines.push(`bloc${writeAccess(step.method)}(${args.join(', ')});`);
      continue;
    }
    const { call, reply } = step;
    const method = { value: 'answer', error: 'fail', complete: 'complete' }[reply.kind];
    const content =
      reply.kind === 'complete'
        ? ''
        : values.write(contentOf(reply), 'input', reply.kind === 'error' ? 'error' : 'reply');
    const line = `await control.calls[${calls.indexOf(call)}]?.${method}(${content});`;
    lines.push(line.replace(/$/m, () => ` // ${forComment(call.method)}`));
  }
  const last = steps.at(-1);
  if (last && last !== previous) waitFor(last);
  return lines.join('\n');
}

function statusOf(call: HeldCall, steps: readonly Step[]): CallStatus {
  for (const step of steps) {
    if (!('call' in step) || step.call !== call) continue;
    if (step.kind === 'cancel') return 'cancelled';
    if (step.kind !== 'reply') continue;
    if (step.reply.kind === 'error') return 'failed';
    if (step.reply.kind === 'complete' || call.kind === 'promise') return 'completed';
  }
  return 'open';
}

/** @param values Undefined to leave the arguments out: an adapter may add settings of its own. */
function writeVerify(
  steps: readonly Step[],
  calls: readonly HeldCall[],
  values?: ValueWriter,
): string {
  const expected = calls.map((call) => {
    const args = values ? [`args: ${values.writeShort(call.args, 'args')}`] : [];
    const fields = [`method: ${quote(call.method)}`, ...args, `status: '${statusOf(call, steps)}'`];
    return writeList('{', fields, '}');
  });
  const fields = `{ method, ${values ? 'args, ' : ''}status }`;
  const lines = [
    `const calls = control.calls.map((${fields}) => (${fields}));`,
    `expect(calls).toEqual(${writeList('[', expected, ']')});`,
  ];
  return `verify() {\n${indent(lines.join('\n'))}\n}`;
}
