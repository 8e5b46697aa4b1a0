export { english as loginLocalization } from '../../../examples/recipes/login/src/app/english';
