import type { ReactElement } from 'react';
import { loadProduct } from './database';
import { ProductView } from './product-view';

type Props = { params: Promise<{ id: string }> };

// #region page
// A Server Component. It loads the data, and builds no bloc.
export default async function Page({ params }: Props): Promise<ReactElement> {
  const product = await loadProduct((await params).id);
  return <ProductView product={product} />;
}
// #endregion
