export { ShopCoordinator as ScreenNameCoordinator } from '../../../examples/recipes/shopping-cart/src/app/shop-coordinator';
