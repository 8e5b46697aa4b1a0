export * from '../../../examples/recipes/sign-up/src/app/english';
