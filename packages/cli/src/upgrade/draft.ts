import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Change, Content } from '../changes.ts';
import { textOf } from '../record.ts';

export const isSameContent = (a: Content, b: Content): boolean =>
  Buffer.from(a).equals(Buffer.from(b));

/** The project as it will be, so that several steps can edit one file. Paths are from the root. */
export class Draft {
  readonly root: string;
  readonly #files = new Map<string, { before?: Content; after?: Content }>();

  constructor(root: string) {
    this.root = root;
  }

  #file(path: string): { before?: Content; after?: Content } {
    if (!this.#files.has(path)) {
      const absolute = join(this.root, path);
      const isFile = statSync(absolute, { throwIfNoEntry: false })?.isFile();
      const bytes = isFile ? readFileSync(absolute) : undefined;
      const before = bytes && (textOf(bytes) ?? bytes);
      this.#files.set(path, { before, after: before });
    }
    return this.#files.get(path)!;
  }

  /** Text if the file is UTF-8, and otherwise bytes. */
  read(path: string): Content | undefined {
    return this.#file(path).after;
  }

  readText(path: string): string | undefined {
    const content = this.read(path);
    return typeof content === 'string' ? content : undefined;
  }

  /** Undefined removes the file. */
  write(path: string, content: Content | undefined): void {
    this.#file(path).after = content;
  }

  changes(): Change[] {
    return [...this.#files].flatMap(([name, { before, after: content }]): Change | [] => {
      const path = join(this.root, name);
      if (before === undefined)
        return content === undefined ? [] : { kind: 'create', path, content };
      if (content === undefined) return { kind: 'remove', path, before };
      return isSameContent(before, content) ? [] : { kind: 'edit', path, content, before };
    });
  }
}
