// Stands in for Node's global, which the PNG chunk writer uses.
export { Buffer } from 'buffer/index.js';
