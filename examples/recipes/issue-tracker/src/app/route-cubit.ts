import { Cubit } from '@de-comp/runtime';

export type Route = { screen: 'list' | 'new' } | { screen: 'detail'; id: number };

export const firstRoute: Route = { screen: 'list' };

/** Stands in for a router, because the preview has no address bar. */
export class RouteCubit extends Cubit<Route> {
  constructor() {
    super(firstRoute);
  }

  go(route: Route): void {
    this.emit(route);
  }
}
