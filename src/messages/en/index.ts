export { data } from './data.js';
