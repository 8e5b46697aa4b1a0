// `findBy` and `waitFor` give up after one second, which a busy machine can spend on something else.
if ('document' in globalThis) {
  const { configure } = await import('@testing-library/dom');
  configure({ asyncUtilTimeout: 30_000 });
}

export {};
