import type { Readout } from '../../src/gallery/site-data.js';
import { messages } from '../../src/messages/index.js';
import { element, find, findAll } from './dom.js';
import { nodes, plain } from './inline.js';
import { afterKey, snap, stopsOf } from './readout-stops.js';
import { type Reading, readingsAt } from './readout-values.js';
import { allowDragging, makeSlider, reachOf } from './slider.js';

/** Makes a figure answer to the pointer and the keys. Returns a function that reads again after a change of sign. */
export function attachReadout(figure: HTMLElement, shearSign: () => number): () => void {
  const readout = JSON.parse(figure.dataset.readout!) as Readout;
  const stops = stopsOf(readout);
  const length = readout.points.at(-1)!;
  const [views, slider] = [find('.figure-views', figure), find('.slider', figure)];
  let at = 0;

  function describe(): Reading[] {
    const readings = readingsAt(readout, at, shearSign());
    slider.setAttribute('aria-valuenow', `${at}`);
    slider.setAttribute('aria-valuetext', readings.map((reading) => spoken(readout, reading)).join('; '));
    return readings;
  }

  function moveTo(position: number): void {
    at = position;
    figure.classList.add('is-reading');
    figure.style.setProperty('--at', `${(100 * at) / length}%`);
    find('tbody', figure).replaceChildren(...describe().map(row));
  }

  function follow(event: PointerEvent): void {
    const { left, width } = visibleTrack(figure).getBoundingClientRect();
    moveTo(snap(stops, ((event.clientX - left) / width) * length, (reachOf(event) / width) * length));
  }

  makeSlider(slider, messages().gallery.readoutSlider);
  slider.setAttribute('aria-valuemax', `${length}`);
  describe();
  views.addEventListener('pointermove', follow);
  views.addEventListener('pointerdown', follow);
  views.addEventListener('click', () => slider.focus({ preventScroll: true }));
  views.addEventListener('dragstart', (event) => event.preventDefault());
  slider.addEventListener('focus', () => moveTo(at));
  slider.addEventListener('keydown', (event) => {
    const position = afterKey(stops, at, event.key, event.shiftKey);
    if (position === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(position);
    keepInView(visibleTrack(figure), position / length);
  });
  allowDragging(figure);
  return () => (figure.classList.contains('is-reading') ? moveTo(at) : describe());
}

function visibleTrack(figure: HTMLElement): HTMLElement {
  return findAll('.track', figure).find((track) => track.offsetWidth > 0)!;
}

function keepInView(track: HTMLElement, fraction: number): void {
  const scroller = track.closest('.figure-scroll')!;
  scroller.scrollLeft = track.offsetLeft + fraction * track.offsetWidth - scroller.clientWidth / 2;
}

function row({ side, x, values }: Reading): HTMLElement {
  const position = element('td', ...nodes(x), ...(side ? [' ', element('small', messages().gallery.sides[side])] : []));
  return element('tr', position, ...values.map((value) => element('td', ...nodes(value))));
}

function spoken(readout: Readout, { side, x, values }: Reading): string {
  const fields = readout.fields.map(({ symbol, unit }, index) => `${plain(symbol)} = ${plain(values[index]!)} ${unit}`);
  const position = `x = ${plain(x)} ${readout.x.unit}`.trim();
  const parts = [side ? messages().gallery.besidePosition(side, position) : position, ...fields];
  return parts.map((part) => part.trim()).join(', ');
}
