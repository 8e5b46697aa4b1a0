/** Replaces each `{{name}}` in a template, in one pass, so a value is never read as a template. */
export function fill(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    const value = values[name];
    if (value === undefined)
      throw new Error(`A template asks for {{${name}}}, which has no value.`);
    return value;
  });
}
