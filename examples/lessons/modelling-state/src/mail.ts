export type InboxEvent = { type: 'refreshRequested' };

/** Resolves to the subjects in the inbox, or `undefined` when offline. */
export type LoadMail = () => Promise<string[] | undefined>;

export function madeUpMail(isOffline: () => boolean): LoadMail {
  return async () => {
    await new Promise((resolve) => setTimeout(resolve, 900));
    return isOffline() ? undefined : ['Your parcel is on its way', 'Lunch on Friday?'];
  };
}
