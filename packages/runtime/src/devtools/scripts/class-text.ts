// What the text of a bloc's class says. It only labels the gaps in a test, and never fills one.

function textOf(type: object): string {
  return String(type).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
}

/** The names of a constructor's parameters. Undefined if the class inherits its constructor. */
export function readParameters(type: object): string[] | undefined {
  const text = textOf(type);
  const start = /\bconstructor\s*\(/.exec(text);
  if (!start) return undefined;
  const parameters = [''];
  let depth = 0;
  for (const character of text.slice(start.index + start[0].length)) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && --depth < 0) break;
    else if (depth === 0 && character === ',') parameters.push('');
    else if (depth === 0) parameters[parameters.length - 1] += character;
    if (character === '{' && depth === 1) parameters[parameters.length - 1] += 'options ';
  }
  return parameters.flatMap((parameter) => /[\w$]+/.exec(parameter)?.[0] ?? []);
}

/**
 * The members that a class uses on `this`. An `add` whose event is written out is listed with its
 * type, as `add started`.
 */
export function readOwnCalls(type: object): string[] {
  const uses = String(type).matchAll(
    /\bthis\.(?:add\(\s*\{\s*type:\s*(['"`])([\w./ -]+)\1|([\w$]+))/g,
  );
  return Array.from(uses, ([, , event, member]) => member ?? `add ${event}`);
}
