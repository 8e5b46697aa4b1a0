import { joinBase } from '../../shared/base.ts';
import { visibleCode } from '../integrations/cut.ts';
import { addressesOf, firstSentence } from '../reference/outline.ts';
import { readApi } from '../reference/read-api.ts';
import { compileFences } from '../verify/fences.ts';
import type { Notes } from './plugin.ts';
import { runtimeImports, usesIn } from './runtime-uses.ts';

type Targets = Map<string, { address: string; summary: string }>;

let targets: Targets | undefined;

function readTargets(): Targets {
  const entries = readApi();
  const addresses = addressesOf(entries);
  return new Map(
    entries
      .flatMap(({ exports }) => exports)
      .map(({ name, signatures }) => {
        const summary = firstSentence(signatures[0]!.doc.text)[0].replace(
          /\{@link (.*?)\s*\}|`/g,
          '$1',
        );
        return [name, { address: addresses.get(name)!, summary }];
      }),
  );
}

interface Block {
  /** The whole file or fence. */
  source: string;
  language: string;
  base: string;
  /** Whether it uses the runtime's exports without importing them, as the reference does. */
  hasRuntimeInScope?: boolean;
}

/** Links from the lines of a block that are `shown` to the reference. */
export function linksIn(shown: string, block: Block): Notes['links'] {
  if (!block.hasRuntimeInScope && runtimeImports(block.source).size === 0) return [];
  const known = (targets ??= readTargets());
  const names = block.hasRuntimeInScope ? new Set(known.keys()) : undefined;
  // Expressive Code drops blank lines at the start, so lines are counted from after them.
  return usesIn(block.source, shown.replace(/^\s*\n/, ''), block.language, names).flatMap((use) => {
    const target = known.get(use.name);
    return target
      ? { ...use, href: joinBase(block.base, target.address), summary: target.summary }
      : [];
  });
}

const directive = /^\s*\/\/ @ts-expect-error:?(.*)/;

/** What the compiler says of the line after each `// @ts-expect-error`, in order. */
function expectedErrors({ source, language }: Block): string[] {
  const lines = source.split('\n');
  if (!lines.some((line) => directive.test(line))) return [];
  const code = lines.map((line) => line.replace(directive, '')).join('\n');
  const errors = compileFences([
    { file: '', line: 0, language: language === 'tsx' ? 'tsx' : 'ts', code },
  ]);

  return lines.flatMap((line, index) => {
    const expected = directive.exec(line)?.[1]?.trim();
    if (expected === undefined) return [];
    const found = errors.filter((error) => error.line === index + 1).map(({ message }) => message);
    if (found.some((message) => message.includes(expected))) return found.join('\n');
    throw new Error(
      `"${lines[index + 1]?.trim()}" should fail with "${expected}". ` +
        `The compiler says: ${found.join(' ') || 'nothing'}`,
    );
  });
}

/** What readers see of a fence: its code, less the cuts and `// @ts-expect-error`, and its notes. */
export function annotateFence(block: Block): { code: string; notes: Notes } {
  const messages = expectedErrors(block);
  // Numbered, since a directive may be in a part that is cut.
  let count = 0;
  const numbered = block.source.replace(new RegExp(directive, 'gm'), (text) =>
    text.replace(/\/\/.*/, `// @ts-expect-error ${count++}`),
  );
  const lines: string[] = [];
  const errors: Notes['errors'] = [];
  for (const line of visibleCode(numbered)
    .replace(/^\s*\n/, '')
    .split('\n')) {
    const number = directive.exec(line)?.[1];
    if (number === undefined) lines.push(line);
    else errors.push({ line: lines.length, message: messages[Number(number)]! });
  }
  const code = lines.join('\n');
  return { code, notes: { links: linksIn(code, block), errors } };
}
