import { quote, UserError } from '../user-error.ts';

/** One name in each spelling that generated code needs. */
export interface Name {
  /** `city-picker` */
  readonly kebab: string;
  /** `cityPicker` */
  readonly camel: string;
  /** `CityPicker` */
  readonly pascal: string;
  /** `City picker` */
  readonly sentence: string;
}

const maximumLength = 64;

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function problemWith(name: string): string | undefined {
  if (name.length > maximumLength) return `it is longer than ${maximumLength} characters`;
  if (/[\\/]|^\./.test(name)) return 'it is a path, which could leave the project';
  if (!/^[a-z][\w -]*$/i.test(name)) return 'it is not a valid identifier';
  return undefined;
}

/** Reads `City Picker`, `city-picker`, `city_picker` or `CityPicker` as the same name. */
export function parseName(input: string): Name {
  const problem = problemWith(input.trim());
  if (problem) {
    throw new UserError(
      `${quote(input)} cannot be a name: ${problem}. Start with a letter, and use only a to z, ` +
        'digits, spaces, hyphens and underscores, as in "City Picker".',
    );
  }
  const words = input
    .trim()
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    // `Step 2` and `Step2` have the same PascalCase form, so they must be the same name.
    .replace(/[ _-]+(?=\d)/g, '')
    .toLowerCase()
    .split(/[ _-]+/)
    .filter(Boolean);

  return {
    kebab: words.join('-'),
    camel: words.map((word, index) => (index === 0 ? word : capitalise(word))).join(''),
    pascal: words.map(capitalise).join(''),
    sentence: capitalise(words.join(' ')),
  };
}

/** Reads `CartBloc` as `Cart`, for a name to which the generator adds that word itself. */
export function withoutLastWord(input: string, word: string): Name {
  return parseName(parseName(input).kebab.replace(new RegExp(`-${word}$`), ''));
}
