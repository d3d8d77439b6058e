export { data } from './data.js';
export { exercises } from './exercises.js';
export { figure } from './figure.js';
export { statement } from './statement.js';
