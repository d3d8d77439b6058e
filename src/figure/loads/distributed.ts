import { boundsOf, type Path } from '../../geometry/paths.js';
import { crossing, grown } from '../../geometry/plane.js';
import { Band } from '../../placement/band.js';
import type { Spot } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import type { Body } from '../body/body.js';
import { pen } from '../context.js';
import { HEAD } from '../symbols/arrows.js';
import { WEIGHT } from '../themes.js';
import { drawAxialLoads } from './axial.js';
import { equationLabel, intensityLabel, spotAmongArrows } from './distributed-labels.js';
import { arrowsOf, baseLineOf, outlineOf } from './distributed-lines.js';
import { drawResultant } from './distributed-resultants.js';
import { type LoadShape, partsOn, shapesOf } from './distributed-shapes.js';
import type { SpreadType } from './intensity.js';
import type { LoadKind } from './kind.js';
import { loadEquation } from './load-equation.js';

export const distributed: LoadKind<SpreadType> = {
  draw(body, loads) {
    drawShapes(
      body,
      shapesOf(
        body,
        loads.filter(({ load }) => !load.isAxial),
      ),
    );
    drawAxialLoads(
      body,
      loads.filter(({ load }) => load.isAxial),
    );
  },
  drawResultants: (body, loads) =>
    partsOn(
      body,
      loads.filter(({ load }) => !load.isAxial),
    ).map((part) => drawResultant(body, part)),
};

function drawShapes(body: Body, shapes: readonly LoadShape[]): void {
  const { canvas, context } = body;
  const color = context.theme.load;
  const forces = body.verticalForces.toSorted((a, b) => a - b);

  // Arrows must avoid supports and couples but not other distributed loads, so choose them all before drawing any.
  const arrows = shapes.map((shape) => arrowsOf(body, shape, forces));
  shapes.forEach((shape, rank) => {
    const { left, right, part } = shape;
    const askForLabels = (): void => {
      body.otherLabels.push(...shape.labels.map((label) => intensityLabel(body, shape, label)));
    };
    const finish = (text?: Spot): void => {
      const shown = arrows[rank]!.filter(
        ({ x }) => !text || x < text.box.left - 3.5 || x > text.box.right + 3.5,
      ).filter(({ x, head }) => x === left || x === right || !isCrossed(body, head));
      canvas.paintBehind(
        body.moving.lanes.includes(part) ? 'load distributed moving' : 'load distributed',
        { path: baseLineOf(body, shape), stroke: pen(color, 'thin') },
        { path: shown.flatMap(({ shaft }) => shaft), stroke: pen(color, 'thin') },
        { path: shown.flatMap(({ head }) => head), fill: color },
        { path: outlineOf(body, shape), stroke: { ...pen(color, 'medium'), round: true } },
      );
      if (text) write(canvas, text, color);
      else if (shape.isValueInside) askForLabels();
    };
    body.lastSteps.push(() => finish(shape.isValueInside ? spotAmongArrows(body, shape) : undefined));
    if (!shape.isValueInside) askForLabels();
    const band = new Band(left, right, part.side * shape.base);
    band.include(left, right, shape.y);
    canvas.obstacles.add(band.obstacle(2 * HEAD.thin.halfWidth - WEIGHT.heavy));
    body.loadedLengths.push({ left, right, side: part.side });
    const isMain =
      !body.generalCut &&
      shapes.find((other) => other.part.load === part.load) === shape &&
      body.carries(part.load.from.add(part.load.to).div(2));
    const equation =
      isMain && part.intensity.degree > 1 && part.load.label === undefined && loadEquation(context, part);
    if (equation) body.otherLabels.push(equationLabel(body, shape, equation));
  });
}

function isCrossed({ inclinedShafts }: Body, head: Path): boolean {
  return head.length > 0 && inclinedShafts.some(([from, to]) => crossing(from, to, grown(boundsOf(head), 2)));
}
