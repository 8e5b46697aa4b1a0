export type Send = (path: string, token: string) => Promise<Response>;

export interface Credentials {
  readonly token: string;
  /** Gives a new token, or nothing if the server refuses. Rejects if there is no reply. */
  refresh(): Promise<string | undefined>;
  onEnded(): void;
}

/** Make one for each sign-in, so that no request is ever sent again as another user. */
export function withRefresh(
  send: Send,
  credentials: Credentials,
): (path: string) => Promise<Response> {
  // #region refresh
  let token: string | undefined = credentials.token;
  let refreshing: Promise<void> | undefined;

  async function refresh(): Promise<void> {
    token = await credentials.refresh();
    if (!token) credentials.onEnded();
  }

  return async (path) => {
    const sent = token;
    if (!sent) return new Response(null, { status: 401 });
    const response = await send(path, sent);
    if (response.status !== 401) return response;

    // A late 401 is about a token that has been replaced, and needs no refresh.
    if (sent === token)
      refreshing ??= refresh().finally(() => (refreshing = undefined));
    await refreshing;
    // Once only: a second 401 goes to the caller.
    return token ? send(path, token) : response;
  };
  // #endregion
}
