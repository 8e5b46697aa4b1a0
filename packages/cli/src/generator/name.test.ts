import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseName } from './name.ts';
import { UserError } from '../user-error.ts';

test.each([
  'City Picker',
  'city-picker',
  'CityPicker',
  'cityPicker',
  'city_picker',
  'CITY_PICKER',
  '  city   picker ',
])('%j is the city picker', (input) => {
  expect(parseName(input)).toEqual({
    kebab: 'city-picker',
    camel: 'cityPicker',
    pascal: 'CityPicker',
    sentence: 'City picker',
  });
});

test.each([
  ['HTTPStatus', 'http-status'],
  ['Step 2 Form', 'step2-form'],
  ['Step2Form', 'step2-form'],
  ['I18n', 'i18n'],
])('%s is %s', (input, kebab) => {
  expect(parseName(input).kebab).toBe(kebab);
});

test.each([
  ['', 'not a valid identifier'],
  ['2fast', 'not a valid identifier'],
  ['-', 'not a valid identifier'],
  ["it's", 'not a valid identifier'],
  ['Zürich', 'only a to z'],
  ['a\nb', 'not a valid identifier'],
  ['..', 'leave the project'],
  ['../cart', 'leave the project'],
  ['/tmp/cart', 'leave the project'],
  ['C:\\cart', 'leave the project'],
  ['a'.repeat(65), 'longer than 64'],
])('%j is refused', (input, reason) => {
  expect(() => parseName(input)).toThrow(reason);
});

test('any text is refused, or makes a folder name and an identifier', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[a-cA-C1_ -]{1,12}$/));
  fc.assert(
    fc.property(text, (input) => {
      let name;
      try {
        name = parseName(input);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        return;
      }
      expect(name.kebab).toMatch(/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/);
      expect(name.pascal).toMatch(/^[A-Z][A-Za-z\d]*$/);
      expect(parseName(name.kebab)).toEqual(name);
    }),
    { seed: 5, numRuns: 300 },
  );
});
