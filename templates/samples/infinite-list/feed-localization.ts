export { english as feedLocalization } from '../../../examples/recipes/infinite-list/src/app/english';
