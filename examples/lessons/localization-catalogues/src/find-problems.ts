import { IntlMessageFormat } from 'intl-messageformat';

/** The content of an ARB file, or of a flat JSON file of ICU messages. */
type Catalogue = Readonly<Record<string, unknown>>;

type Part = ReturnType<IntlMessageFormat['getAst']>[number];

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

  const parts = parse(message);
  if (parts instanceof Error) return [`is not valid ICU: ${parts.message}`];
  const originalParts = parse(String(original));
  // The source's own check reports that it is not valid.
  if (originalParts instanceof Error) return [];

  const wanted = placeholders(originalParts);
  const used = placeholders(parts);
  return [
    ...without(wanted, used).map((name) => `leaves out {${name}}`),
    ...without(used, wanted).map((name) => `has an unknown {${name}}`),
    ...missingPlurals(parts, locale).map((form) => `has no plural form "${form}"`),
  ];
}

function parse(message: string): Part[] | Error {
  try {
    return withNested(new IntlMessageFormat(message).getAst());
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

/** The parser's `type` for plain text. */
const LITERAL = 0;

function placeholders(parts: Part[]): string[] {
  return parts.flatMap((part) =>
    'value' in part && part.type !== LITERAL ? [part.value] : [],
  );
}

function missingPlurals(parts: Part[], locale: string): string[] {
  return parts.flatMap((part) => {
    if (!('pluralType' in part)) return [];
    const rules = new Intl.PluralRules(locale, { type: part.pluralType });
    return without(rules.resolvedOptions().pluralCategories, Object.keys(part.options));
  });
}

function without(names: string[], others: string[]): string[] {
  return [...new Set(names)].filter((name) => !others.includes(name)).sort();
}
