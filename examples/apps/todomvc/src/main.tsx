import { createHashRouter } from 'react-router';
import { bootstrap } from './bootstrap';

bootstrap(createHashRouter);
