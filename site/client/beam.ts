import { attachSwitch, chosenConvention } from './convention-switch.js';
import { copyOnClick, find, findAll } from './dom.js';
import { attachReadout } from './readout.js';

// A frame has no readout.
const readouts = findAll('.with-readout').map((figure) =>
  attachReadout(figure, () => Number(chosenConvention().dataset.shearSign)),
);

attachSwitch((convention) => {
  for (const link of findAll<HTMLAnchorElement>('.pager a')) link.search = `?convention=${convention}`;
  for (const readAgain of readouts) readAgain();
});
copyOnClick(find('.listing button'), () => find('.listing code').textContent ?? '');
