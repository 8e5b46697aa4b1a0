/** For a field that takes code: a phone's keyboard must not correct it. */
export const codeField = {
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;
