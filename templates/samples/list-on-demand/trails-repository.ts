import type { TrailsRepository } from '../../../examples/recipes/list-on-demand/src/trails/contracts';
import { sampleTrails } from '../../../examples/recipes/list-on-demand/src/app/sample-trails';

// Made-up data, kept in memory. Replace it with your own source.
const guide = sampleTrails();

export const trailsRepository: TrailsRepository = {
  trails: (signal) => guide.trails(signal),
};
