export { english as formLocalization } from '../../../examples/recipes/dependent-form/src/app/english';
