import type { MovingView, Stance } from '../../src/gallery/moving-data.js';
import type { ResultRow } from '../../src/gallery/site-data.js';
import { messages } from '../../src/messages/index.js';
import type { Convention } from '../../src/model/conventions.js';
import { element, find, findAll } from './dom.js';
import { nodes, plain } from './inline.js';
import { onDrag } from './moving/drag.js';
import { Reader } from './moving/reader.js';
import { Stage } from './moving/stage.js';
import { Loading } from './moving/statics.js';
import { lengthOfVehicle, stopsOfFront, turnedRound } from './moving/travel.js';
import { afterKey, type Stops, snap } from './readout-stops.js';
import { allowDragging, makeSlider, reachOf } from './slider.js';

/** In pixels. A pointer this near to the vehicle holds it where it is, and one further away fetches it. */
const GRIP = 24;

const root = find('.moving');
const moving = JSON.parse(root.dataset.moving!) as MovingView;
const isLane = moving.mover === 'lane';
const stage = new Stage(find('.stage', root), moving);
const slider = find('.slider', root);
const choice = find<HTMLSelectElement>('select', root);
const stopsByHeading = new Map(
  isLane ? [] : moving.headings.map((heading) => [heading, stopsOfFront(moving, heading)]),
);
let stance: Stance = firstStance();

/** The worst position for M, or the middle of the first span. */
function firstStance(): Stance {
  const [sagging, hogging] = moving.cases;
  if (isLane) return laneStanceNear(moving.points[1]! / 2);
  const sizes = moving.fields.at(-1)!.envelope;
  return (sizes.some(([, , max]) => max > 0) ? sagging : hogging)!.stances[0]!;
}

function laneStanceNear(x: number): Stance {
  const { stances } = moving.cases[Number(choice.value)]!;
  return stances.reduce((best, one) => (Math.abs(one.front - x) < Math.abs(best.front - x) ? one : best));
}

function stops(): Stops {
  if (!isLane) return stopsByHeading.get(stance.heading)!;
  const all = moving.cases[0]!.stances.map(({ front }) => front);
  const isPoint = (x: number): boolean => moving.points.some((point) => Math.abs(point - x) < 1e-9 * all.at(-1)!);
  return { all, principal: all.filter(isPoint) };
}

function moveTo(front: number): void {
  if (!isLane) choice.value = '';
  show(isLane ? laneStanceNear(front) : { ...stance, front });
}

function show(next: Stance = stance): void {
  stance = next;
  const { shearSign, saggingSide } = find('[name=convention]:checked').dataset;
  const reader = new Reader(moving, { shearSign: Number(shearSign), saggingSide } as Convention);
  const loading = new Loading(moving, stance);
  const rows = reader.rows(loading);
  stage.draw(loading, reader);
  find('tbody', root).replaceChildren(...rows.map(tableRow));
  for (const option of findAll<HTMLOptionElement>('option:not([value=""])', choice))
    option.text = reader.caseName(moving.cases[Number(option.value)]!);
  const { all } = stops();
  const spoken = rows.map(({ symbol, value, remark }) => `${plain(symbol)} = ${plain(value)} ${plain(remark)}`.trim());
  const values = { min: all[0], max: all.at(-1), now: stance.front, text: spoken.join('; ') };
  for (const [name, value] of Object.entries(values)) slider.setAttribute(`aria-value${name}`, `${value}`);
}

function tableRow({ symbol, value, remark }: ResultRow): HTMLElement {
  const heading = Object.assign(element('th', ...nodes(symbol)), { scope: 'row' });
  return element('tr', heading, element('td', '=\u00a0', ...nodes(value)), element('td', ...nodes(remark)));
}

makeSlider(slider, messages().mover.sliders[moving.mover]);
allowDragging(root);
onDrag(stage.box, (down) => {
  const half = ((stance.heading === 'right' ? 1 : -1) * lengthOfVehicle(moving)) / 2;
  const held = stance.front - stage.placeUnder(down);
  const lead = half !== 0 && Math.abs(held - half) <= Math.abs(half) + GRIP / stage.scale ? held : half;
  return (event) => moveTo(snap(stops(), stage.placeUnder(event) + lead, reachOf(event) / stage.scale));
});
stage.box.addEventListener('click', () => slider.focus({ preventScroll: true }));
slider.addEventListener('keydown', (event) => {
  const front = afterKey(stops(), stance.front, event.key, event.shiftKey);
  if (front === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  moveTo(front);
  stage.box.parentElement!.scrollLeft = stage.across(front) - stage.box.parentElement!.clientWidth / 2;
});
choice.addEventListener('change', () => {
  if (choice.value) show(isLane ? laneStanceNear(stance.front) : moving.cases[Number(choice.value)]!.stances[0]);
});
root.querySelector('.turn')?.addEventListener('click', () => {
  choice.value = '';
  show(turnedRound(moving, stance));
});
find('.switch').addEventListener('change', () => show());
// This also draws it for the first time, and when it is unfolded.
new ResizeObserver(() => show()).observe(stage.box);
