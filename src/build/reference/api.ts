/** One doc comment. */
export interface Doc {
  /** Markdown, in which `{@link Name}` names another export. */
  text: string;
  tags: { name: string; text: string }[];
  /** `file:line` of what it documents. */
  source: string;
}

/** A declaration as a reader needs it: no body, no comments. A function has one per overload. */
export interface Signature {
  code: string;
  doc: Doc;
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

/** Every doc comment of an entry, with the name of what it documents. */
export function docsOf({ exports }: ApiEntry): { name: string; doc: Doc }[] {
  return exports.flatMap(({ name, signatures, members }) => [
    ...signatures.map(({ doc }) => ({ name, doc })),
    ...members.map((member) => ({ name: `${name}.${member.name}`, doc: member.doc })),
  ]);
}

export function findUndocumented(entries: ApiEntry[]): string[] {
  return entries
    .flatMap(docsOf)
    .filter(({ doc }) => doc.text === '' && !doc.tags.some(({ name }) => name === 'param'))
    .map(({ name, doc }) => `${doc.source}: ${name} has no doc comment`);
}
