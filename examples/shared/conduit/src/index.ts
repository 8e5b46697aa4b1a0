/** Why a request failed. `refused` carries the server's own words. */
export type RequestFailure =
  | { readonly type: 'unreachable' | 'signedOut' | 'notFound' | 'draftNotStored' }
  | { readonly type: 'refused'; readonly messages: readonly string[] };

/** What a form has sent. A form that opens again before the reply waits for it too. */
export interface Sending<Draft, Reply> {
  readonly draft: Draft;
  readonly reply: Promise<Reply>;
}

export interface Author {
  readonly username: string;
  readonly image: string | null;
}

/** The part that every component's localization contract has. */
export interface CommonLocalization {
  readonly loading: string;
  readonly retry: string;
  failure(failure: RequestFailure): readonly string[];
  date(iso: string): string;
}
