/** One doc comment. */
export interface Doc {
  /** Markdown, in which `{@link Name}` names another export. */
  text: string;
  /** `parameter` is the name after a `@param`. */
  tags: { name: string; parameter?: string; text: string }[];
  /** `file:line` of what it documents. */
  source: string;
}

export interface Parameter {
  name: string;
  /** Only a field has it. A parameter's type is in the signature. */
  type?: string;
  isOptional: boolean;
  /** The default, if the signature has it. */
  initializer?: string;
  text: string;
  /** The props or options, if it is an object of those. */
  fields: Omit<Parameter, 'fields'>[];
}

/** A declaration as a reader needs it: no body, no comments. A function has one per overload. */
export interface Signature {
  code: string;
  doc: Doc;
  /** What it takes and gives, if it is a function, or a method or constructor of a class. */
  call?: { parameters: Parameter[]; returnsValue: boolean; throws: boolean };
}

export interface ApiMember extends Signature {
  name: string;
}

export interface ApiExport {
  name: string;
  kind: 'class' | 'function' | 'constant' | 'type';
  /** Exported with `type`, so a program cannot call or extend it. */
  isTypeOnly: boolean;
  /** The class that it extends, if that is one of the package's. */
  parent: string | undefined;
  signatures: Signature[];
  members: ApiMember[];
}

export interface ApiEntry {
  /** What a program imports, such as `@de-comp/runtime/react`. */
  specifier: string;
  /** Its page is `/reference/<slug>/`. */
  slug: string;
  summary: string;
  exports: ApiExport[];
}

/** Every declaration of an entry, with its full name. */
export function docsOf({ exports }: ApiEntry): ApiMember[] {
  return exports.flatMap(({ name, signatures, members }) => [
    ...signatures.map((signature) => ({ ...signature, name })),
    ...members.map((member) => ({ ...member, name: `${name}.${member.name}` })),
  ]);
}

export function findUndocumented(entries: ApiEntry[]): string[] {
  return entries
    .flatMap(docsOf)
    .filter(({ doc }) => doc.text === '')
    .map(({ name, doc }) => `${doc.source}: ${name} has no doc comment`);
}

/** What a parameter's text lacks. The fields of props and options speak for the whole object. */
function gapsOf(parameter: Parameter): string[] {
  const { name, text, isOptional, initializer, fields } = parameter;
  if (fields.length > 0) {
    return fields.flatMap((field) => gapsOf({ ...field, fields: [] }));
  }
  if (!text) return [`what ${name} means`];
  const needsDefault = isOptional && !initializer && name !== 'children';
  const hasDefault = /by\s+default|without\s+it|left\s+out/i.test(text);
  return needsDefault && !hasDefault ? [`the default of ${name}`] : [];
}

/** The parameters, props, options, defaults, results and throws that doc comments leave out. */
export function findUnexplained(entries: ApiEntry[]): string[] {
  return entries.flatMap(docsOf).flatMap(({ name, doc, call }) => {
    if (!call) return [];
    const lacks = (tag: string): boolean => !doc.tags.some((each) => each.name === tag);
    return [
      ...call.parameters.flatMap(gapsOf),
      ...(call.returnsValue && lacks('returns') ? ['what it returns'] : []),
      ...(call.throws && lacks('throws') ? ['when it throws'] : []),
    ].map((gap) => `${doc.source}: ${name} does not say ${gap}`);
  });
}
