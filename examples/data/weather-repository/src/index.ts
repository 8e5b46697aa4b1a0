export { upcomingHours } from './upcoming-hours';
export { WeatherRepository } from './weather-repository';
