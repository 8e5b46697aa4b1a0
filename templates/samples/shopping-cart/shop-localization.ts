export * from '../../../examples/recipes/shopping-cart/src/app/english';
