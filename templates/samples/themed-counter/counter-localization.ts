export * from '../../../examples/recipes/counter/src/app/english';
