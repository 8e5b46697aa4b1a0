import { repositoryKey } from '@de-comp/runtime/react';

// #region key
export interface RatesApi {
  /** Rejects when the service cannot be reached. */
  rate(from: string, to: string): Promise<number>;
}

export const ratesApiKey = repositoryKey<RatesApi>('RatesApi');
// #endregion
