export { OpenMeteoApi, type OpenMeteoOptions } from './open-meteo-api';
