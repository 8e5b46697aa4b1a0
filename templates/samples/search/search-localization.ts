export { english as searchLocalization } from '../../../examples/recipes/search/src/app/english';
