/** The id of the example that a page opens with, so that every reader of the page will load it. */
export function openingExample({
  id,
  body = '',
}: {
  id: string;
  body?: string;
}): string | undefined {
  if (!/^(examples|recipes)\//.test(id)) return undefined;
  const [introduction = ''] = body.split(/^## /m);
  return /<Playground\s+example="([^"]+)"/.exec(introduction)?.[1];
}
