import { BehaviorSubject } from 'rxjs';

/** A favourite or a follow: whether this user has it on, and how many users do. */
export interface Toggle {
  readonly on: boolean;
  readonly count: number;
}

interface Entry {
  confirmed: Toggle;
  /** A read that began before this time knows less than `confirmed` does. */
  asOf: number;
  wanted?: boolean;
  saving?: Promise<void>;
}

/** Holds each toggle once, however many cached lists and pages show it. */
export class Toggles {
  readonly changes = new BehaviorSubject<void>(undefined);
  readonly #entries = new Map<string, Entry>();
  #clock = 0;

  // #region read
  /** Call it as a read begins, and give the function that it returns what the read found. */
  beginRead(): (id: string, confirmed: Toggle) => void {
    const began = ++this.#clock;
    return (id, confirmed) => {
      const entry = this.#entries.get(id);
      if (!entry) this.#entries.set(id, { confirmed, asOf: began });
      else if (entry.asOf < began) Object.assign(entry, { confirmed, asOf: began });
    };
  }

  /** What the server last said, with the user's unanswered press on top. */
  get(id: string): Toggle {
    const { confirmed, wanted = confirmed.on } = this.#entries.get(id)!;
    return {
      on: wanted,
      count: confirmed.count + Number(wanted) - Number(confirmed.on),
    };
  }
  // #endregion

  /** Shows `on` at once. One request runs at a time, so the server gets the last press last. */
  set(id: string, on: boolean, write: (on: boolean) => Promise<Toggle>): Promise<void> {
    const entry = this.#entries.get(id)!;
    entry.wanted = on;
    this.changes.next();
    return (entry.saving ??= this.#save(entry, write));
  }

  async #save(entry: Entry, write: (on: boolean) => Promise<Toggle>): Promise<void> {
    try {
      for (let sent; sent !== entry.wanted;) {
        sent = entry.wanted;
        entry.confirmed = await write(sent!);
        entry.asOf = ++this.#clock;
      }
    } finally {
      entry.wanted = entry.saving = undefined;
      this.changes.next();
    }
  }
}
