import { IntlMessageFormat } from 'intl-messageformat';

/** The content of an ARB file, or of a flat JSON file of ICU messages. */
type Catalogue = Readonly<Record<string, unknown>>;

type Part = ReturnType<IntlMessageFormat['getAst']>[number];

type Choice = Extract<Part, { options: unknown }>;

/** The parser's `type` for some kinds of part. */
const [LITERAL, NUMBER, DATE, TIME, POUND, TAG] = [0, 2, 3, 4, 7, 8];

/** Compares a translation with the source, and returns a line for each fault. */
export function findProblems(
  source: Catalogue,
  translation: Catalogue,
  locale: string,
): string[] {
  return Object.keys({ ...source, ...translation })
    .filter((key) => !key.startsWith('@'))
    .flatMap((key) =>
      compare(source[key], translation[key], locale).map((fault) => `${key} ${fault}`),
    );
}

function compare(original: unknown, message: unknown, locale: string): string[] {
  if (original === undefined) return ['is not in the source'];
  if (typeof message !== 'string' || !message.trim()) return ['is missing'];

  if (message.includes('\uFFFD')) return ['has a damaged character: save it as UTF-8'];

  const parts = parse(message);
  if (parts instanceof Error) return [`is not valid ICU: ${parts.message}`];
  const originalParts = parse(String(original));
  // The source's own check reports that it is not valid.
  if (originalParts instanceof Error) return [];

  const [all, originalAll] = [withNested(parts), withNested(originalParts)];
  const [used, wanted] = [placeholders(all), placeholders(originalAll)];
  const absent = without([...wanted.keys()], [...used.keys()]);
  const faults = [
    ...absent.map((name) => `leaves out {${name}}`),
    ...[...used].flatMap(([name, kind]) => {
      if (!wanted.has(name)) return [`has an unknown {${name}}`];
      const right = wanted.get(name);
      return kind === right ? [] : [`treats {${name}} as ${kind}, but it is ${right}`];
    }),
    ...missingPlurals(all, locale).map((form) => `has no plural form "${form}"`),
  ];
  if (printsPound(all) && !printsPound(originalAll)) {
    faults.push('prints "#" itself: it is in quotes, or not directly in a plural');
  }

  for (const forms of formsOf(parts, locale)) {
    const where =
      forms.length > 0 ? ` in "${forms.map(({ key }) => key).join(' > ')}"` : '';
    const needed = shown(originalParts, forms, 'source').filter(
      (name) => !absent.includes(name) && !mayLeaveOut(name, forms, originalAll),
    );
    const left = without(needed, shown(parts, forms, 'translation'));
    faults.push(...left.map((name) => `leaves out {${name}}${where}`));
  }
  return faults;
}

function parse(message: string): Part[] | Error {
  try {
    return new IntlMessageFormat(message).getAst();
  } catch (error) {
    return error as Error;
  }
}

function withNested(parts: Part[]): Part[] {
  return parts.flatMap((part) => {
    if ('children' in part) return [part, ...withNested(part.children)];
    const branches = 'options' in part ? Object.values(part.options) : [];
    return [part, ...branches.flatMap(({ value }) => withNested(value))];
  });
}

/** Each placeholder's name, with what it must be given. */
function placeholders(all: Part[]): Map<string, string> {
  const kinds = { [DATE]: 'a date', [TIME]: 'a date', [TAG]: 'a tag' };
  const found = new Map<string, string>();
  for (const part of all) {
    if (!('value' in part) || part.type === LITERAL) continue;
    found.set(
      part.value,
      kinds[part.type] ?? found.get(part.value) ?? 'text or a number',
    );
  }
  return found;
}

function printsPound(all: Part[]): boolean {
  return all.some(
    (part) => part.type === LITERAL && 'value' in part && part.value.includes('#'),
  );
}

function missingPlurals(all: Part[], locale: string): string[] {
  return all.flatMap((part) => {
    if (!('pluralType' in part)) return [];
    const rules = new Intl.PluralRules(locale, { type: part.pluralType });
    return without(rules.resolvedOptions().pluralCategories, Object.keys(part.options));
  });
}

/** One form of a plural or a select. `only` is set if it serves just that number. */
interface Form {
  name: string;
  key: string;
  only?: number;
}

/** Every form in a message, each after the forms that it is nested in. */
function formsOf(parts: Part[], locale: string, outer: Form[] = []): Form[][] {
  const nested = parts.flatMap((part) => {
    if ('children' in part)
      return formsOf(part.children, locale, outer).filter((forms) => forms !== outer);
    if (!('options' in part)) return [];
    return Object.entries(part.options).flatMap(([key, { value }]) => {
      const form = { name: part.value, key, only: onlyNumber(part, key, locale) };
      return formsOf(value, locale, [...outer, form]);
    });
  });
  return nested.length > 0 ? nested : [outer];
}

/** "one" is only 1 in German, but also 21 in Russian and 0 in French. */
function onlyNumber(part: Choice, key: string, locale: string): number | undefined {
  if (!('pluralType' in part)) return undefined;
  if (key.startsWith('=')) return Number(key.slice(1));
  const rules = new Intl.PluralRules(locale, { type: part.pluralType });
  const served = Array.from({ length: 200 }, (_, count) => count).filter(
    (count) => !part.options[`=${count}`] && rules.select(count - part.offset) === key,
  );
  return served.length === 1 ? served[0] : undefined;
}

/** A form for one number can spell it out, and a form for none needs no number at all. */
function mayLeaveOut(name: string, forms: Form[], originalAll: Part[]): boolean {
  const isNumber = originalAll.some(
    (part) => part.type === NUMBER && 'value' in part && part.value === name,
  );
  return forms.some(
    (form) =>
      (form.name === name && form.only !== undefined) || (form.only === 0 && isNumber),
  );
}

/** The placeholders that a reader sees, in the given forms and otherwise in "other". */
function shown(
  parts: Part[],
  forms: Form[],
  side: 'source' | 'translation',
  count = '',
): string[] {
  return parts.flatMap((part) => {
    if ('children' in part) return shown(part.children, forms, side, count);
    if (part.type === POUND) return [count];
    if (!('value' in part) || part.type === LITERAL) return [];
    if (!('options' in part)) return [part.value];

    const { key = 'other', only } = forms.find(({ name }) => name === part.value) ?? {};
    const { options } = part;
    // The source's language has other plural rules, so only single numbers correspond.
    const isBroad = side === 'source' && 'pluralType' in part && only === undefined;
    const option = isBroad ? undefined : (options[`=${only}`] ?? options[key]);
    return shown((option ?? options.other)?.value ?? [], forms, side, part.value);
  });
}

function without(names: string[], others: string[]): string[] {
  return [...new Set(names)].filter((name) => !others.includes(name)).sort();
}
