export * from '../../../examples/recipes/issue-tracker/src/app/english';
