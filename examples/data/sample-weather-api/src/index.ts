export { sampleCityName, samplePlace, type SampleCityId } from './sample-cities';
export { SampleWeatherApi, type Simulation } from './sample-weather-api';
