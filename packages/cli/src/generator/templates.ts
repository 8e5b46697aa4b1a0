import { quote, UserError } from '../user-error.ts';
import { filesIn, type Files } from './files.ts';
import type { Name } from './name.ts';

/** What a generated component does at first. */
export const kinds = {
  blank: 'a bloc, a Widget and a Layout, with nothing to delete',
  list: 'loads items, with loading and failure states',
  form: 'validates two fields and saves them',
} as const;

export type Kind = keyof typeof kinds;

/** A kind's files for the component or for the app. They override those in common/. */
export function templateOf(templates: Files, kind: Kind, side: 'component' | 'view'): Files {
  return { ...filesIn(templates, `common/${side}`), ...filesIn(templates, `${kind}/${side}`) };
}

/** In a template, `placeholder-name` stands for the component and `screen-name` for its View. */
function spellingsOf(name: Name, viewName: Name): Record<string, string> {
  return {
    'placeholder-name': name.kebab,
    placeholderName: name.camel,
    PlaceholderName: name.pascal,
    'screen-name': viewName.kebab,
    screenName: viewName.camel,
    ScreenName: viewName.pascal,
    'Screen name': viewName.sentence,
  };
}

/** A template's files, with the names filled in. */
export function fillTemplate(template: Files, name: Name, viewName = name): Files {
  const spellings = spellingsOf(name, viewName);
  const placeholder = new RegExp(Object.keys(spellings).join('|'), 'g');
  const fill = (text: string): string => text.replace(placeholder, (found) => spellings[found]!);

  // A component named `view` would declare `viewContract` beside the import of `viewContract`.
  for (const text of Object.values(template)) {
    const words = new Set(text.match(/\w+/g));
    for (const word of words) {
      // The name alone is only ever the key of an object, where it cannot clash.
      if (Object.hasOwn(spellings, word) || fill(word) === word || !words.has(fill(word))) continue;
      const { kebab } = /screenName/i.test(word) ? viewName : name;
      throw new UserError(
        `${quote(kebab)} cannot be a name: the generated code already uses ${fill(word)}. Add a word to it.`,
      );
    }
  }
  return Object.fromEntries(
    Object.entries(template).map(([path, text]) => [fill(path), fill(text)]),
  );
}
