import { createMemoryRouter } from 'react-router';
import { bootstrap } from './bootstrap';

// The preview frame has no address, so its history lives in memory.
bootstrap(createMemoryRouter);
