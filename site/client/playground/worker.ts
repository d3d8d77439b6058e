import { type DrawRequest, draw } from './draw.js';

self.addEventListener('message', (event: MessageEvent<DrawRequest>) => self.postMessage(draw(event.data)));
