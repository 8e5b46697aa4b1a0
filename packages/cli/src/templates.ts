import type { Name } from './name.ts';
import { quote, Refusal } from './refusal.ts';

type Files = Record<string, string>;

/** The files of templates/generator, put here by build.js. */
declare const TEMPLATES: Record<'component' | 'view', Files>;

const placeholder = /placeholder-name|placeholderName|PlaceholderName|Placeholder name/g;

function fill(text: string, name: Name): string {
  const spellings: Record<string, string> = {
    'placeholder-name': name.kebab,
    placeholderName: name.camel,
    PlaceholderName: name.pascal,
    'Placeholder name': name.sentence,
  };
  return text.replace(placeholder, (found) => spellings[found] ?? found);
}

/** A component named `view` would declare `viewContract` beside the import of `viewContract`. */
function refuseClashes(text: string, name: Name): void {
  const identifiers = new Set(text.match(/\w+/g));
  for (const identifier of identifiers) {
    const filled = fill(identifier, name);
    const isCompound = filled !== name.camel && filled !== name.pascal;
    if (filled !== identifier && isCompound && identifiers.has(filled)) {
      throw new Refusal(
        `${quote(name.kebab)} cannot be a name: the generated code already uses ${filled}. Add a word to it.`,
      );
    }
  }
}

/** A template's files, by path, with the name filled in. */
export function renderTemplate(template: keyof typeof TEMPLATES, name: Name): Files {
  const files = Object.entries(TEMPLATES[template]);
  for (const [, text] of files) refuseClashes(text, name);
  return Object.fromEntries(files.map(([path, text]) => [fill(path, name), fill(text, name)]));
}
