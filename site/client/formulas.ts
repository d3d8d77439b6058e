import { attachSwitch } from './convention-switch.js';

attachSwitch();
