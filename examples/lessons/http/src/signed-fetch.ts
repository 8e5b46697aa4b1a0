import type { Api } from './request';

export interface Session {
  readonly token: string | undefined;
  signOut(): void;
}

// #region signed
export function signedFetch(fetch: Api['fetch'], session: Session): Api['fetch'] {
  return async (url, init) => {
    const { token } = session;
    const headers = new Headers(init.headers);
    if (token) headers.set('authorization', `Bearer ${token}`);

    const response = await fetch(url, { ...init, headers });
    if (response.status === 401 && token === session.token) session.signOut();
    return response;
  };
}
// #endregion
