export { SignUpCoordinator as ScreenNameCoordinator } from '../../../examples/recipes/sign-up/src/app/sign-up-coordinator';
