import { Axis } from '../../geometry/axis.js';
import type { PathCommand } from '../../geometry/paths.js';
import {
  arc,
  boundsOf,
  circle,
  line,
  polygon,
  polyline,
  rectangle,
  spiral,
  transformed,
  turned,
} from '../../geometry/paths.js';
import { along, heading, type Point } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import type { Support, SupportType } from '../../model/beam.js';
import type { FigureOptions } from '../../model/figure-options.js';
import type { Shape } from '../../placement/canvas.js';
import { pen } from '../context.js';
import type { Theme } from '../themes.js';

export interface SupportSite {
  readonly x: number;
  /** Half the beam's depth there. */
  readonly surface: number;
  /** −1 at the left end of the beam, 1 at the right end, 0 between. */
  readonly end: -1 | 0 | 1;
  /** Below 1 where the next support is too near for the full size. */
  readonly size: number;
  readonly isUnderHinge: boolean;
  /** For a spring that is drawn pressed or stretched. */
  readonly springHeight?: number;
  readonly theme: Theme;
  /** The default is triangles. */
  readonly style?: FigureOptions['style']['supports'];
}

export const GROUND_HALF_WIDTH = 11.5;
export const GROUND_DEPTH = 14.5;
const WALL_HALF_HEIGHT = 14;
const HATCH = { depth: 3.8, pitch: 3.2 };

export const SPRING_HEIGHT = 21;

const SUPPORT_SYMBOLS: Readonly<Record<SupportType, (site: SupportSite) => Shape[]>> = {
  pin: (site) => [...ground(site), ...(site.style === 'wheels' ? bracket(site) : triangle(site, GROUND_DEPTH, 7.4))],
  roller,
  fixed: (site) => (site.end === 0 ? wallAroundBeam(site) : wall(site, site.x, site.end)),
  guided,
  spring,
};

export function supportSymbol(support: Support, site: SupportSite): Shape[] {
  const spiral = support.kr ? [rotationalSpring(site)] : [];
  if (support.incline) return [...spiral, ...inclinedRoller(site, toNumber(support.incline))];
  return [
    ...spiral,
    ...(support.type === 'spring' && !support.ky ? ground(site) : SUPPORT_SYMBOLS[support.type](site)),
  ];
}

/** Below the ground of an inclined roller, a level line shows the angle. */
function inclinedRoller(site: SupportSite, degrees: number): Shape[] {
  const { x, surface, size, end, theme } = site;
  const pivot = { x, y: surface + 1.8 * size };
  const turn = (shape: Shape): Shape => ({ ...shape, path: turned(shape.path, pivot, degrees) });
  const shapes = roller({ ...site, isUnderHinge: false }).map(turn);
  const uphill = Math.sign(degrees) || 1;
  const foot = new Axis(pivot, heading(degrees)).toPage({
    x: -uphill * GROUND_HALF_WIDTH * size,
    y: (GROUND_DEPTH - 1.8) * size,
  });
  if (Math.abs(degrees) < 80)
    shapes.push({ path: line(foot.x, foot.y, foot.x + uphill * 25 * size, foot.y), stroke: pen(theme.ink, 'thin') });

  const moved = (dx: number, dy: number): Shape[] =>
    shapes.map((shape) => ({ ...shape, path: transformed(shape.path, 1, 1, dx, dy) }));
  if (end === uphill && Math.abs(degrees) > 50) return moved(end * 1.8 * size, -pivot.y);
  // A steep one would cut into the beam, so it hangs on a post.
  const top = Math.min(...shapes.map(({ path }) => boundsOf(path).top));
  const drop = end === uphill || top > surface - 0.5 ? 0 : surface + 1.5 - top;
  return drop === 0
    ? shapes
    : [{ path: line(x, surface, x, pivot.y + drop), stroke: pen(theme.ink, 'heavy') }, ...moved(0, drop)];
}

/** Where the face of a turned wall has gone to, much exaggerated. */
export function turnedFace({ x, theme }: SupportSite, sense: number): Shape {
  const reach = WALL_HALF_HEIGHT + 6;
  return {
    path: turned(line(x, -reach, x, reach), { x, y: 0 }, 24 * sense),
    stroke: { ...pen(theme.ink, 'medium'), dash: [2.4, 1.6] },
  };
}

function outlined(path: Shape['path'], { theme }: SupportSite): Shape {
  return { path, fill: theme.background, stroke: pen(theme.ink, 'medium') };
}

function triangle(site: SupportSite, height: number, halfBase: number): Shape[] {
  const { x, surface, size } = site;
  const [base, radius] = [surface + height * size, 1.8 * size];
  const apex = { x, y: site.isUnderHinge ? surface : surface + radius };
  const outline = outlined(
    polygon(apex, { x: x + halfBase * size, y: base }, { x: x - halfBase * size, y: base }),
    site,
  );
  return site.isUnderHinge ? [outline] : [outline, outlined(circle(apex, radius), site)];
}

/** A plate that stands on the ground, with the pin through its round head. */
function bracket(site: SupportSite): Shape[] {
  const { x, surface, size, theme } = site;
  const [radius, base] = [4.2 * size, surface + GROUND_DEPTH * size];
  const centre = { x, y: surface + radius };
  const path: PathCommand[] = [
    ...arc(centre, radius, 18, 162),
    ['L', x - 7 * size, base],
    ['L', x + 7 * size, base],
    ['Z'],
  ];
  return [{ ...outlined(path, site), fill: theme.beam }, outlined(circle(centre, 1.6 * size), site)];
}

function roller(site: SupportSite): Shape[] {
  const { x, surface, size, theme } = site;
  if (site.style === 'wheels') {
    const radius = (GROUND_DEPTH * size) / 2;
    return [
      ...ground(site),
      { ...outlined(circle({ x, y: surface + radius }, radius - 0.35), site), fill: theme.beam },
    ];
  }
  const wheel = (side: number): PathCommand[] =>
    circle({ x: x + side * 3.9 * size, y: surface + (GROUND_DEPTH - 2) * size }, 2 * size);
  return [...ground(site), ...triangle(site, GROUND_DEPTH - 4, 7), outlined([...wheel(-1), ...wheel(1)], site)];
}

function spring(site: SupportSite): Shape[] {
  const { x, surface, size, theme } = site;
  const height = site.springHeight ?? SPRING_HEIGHT;
  const coils = [1, -1, 1, -1, 1, -1].map((side, index) => ({
    x: x + side * 4 * size,
    y: surface + (3 + ((height - 6) * (index + 0.5)) / 6) * size,
  }));
  const on = (depth: number): Point => ({ x, y: surface + depth * size });
  const path = polyline(on(0), on(3), ...coils, on(height - 3), on(height));
  return [...ground(site, height), { path, stroke: { ...pen(theme.ink, 'medium'), round: true } }];
}

function ground(site: SupportSite, height = GROUND_DEPTH): Shape[] {
  const [y, half] = [site.surface + height * site.size, GROUND_HALF_WIDTH * site.size];
  return hatchedFace({ x: site.x - half, y }, { x: 1, y: 0 }, 2 * half, { x: 0, y: 1 }, site);
}

function wall(site: SupportSite, x: number, outward: number): Shape[] {
  const top = { x, y: -WALL_HALF_HEIGHT };
  return hatchedFace(top, { x: 0, y: 1 }, 2 * WALL_HALF_HEIGHT, { x: outward, y: 0 }, site);
}

/** A line with strokes at 45° on its solid side. */
function hatchedFace(start: Point, direction: Point, length: number, solid: Point, { theme }: SupportSite): Shape[] {
  const count = Math.max(2, Math.round((length - HATCH.depth) / HATCH.pitch));
  const strokes = Array.from({ length: count + 1 }, (_, index) => {
    const foot = along(start, direction, HATCH.depth + (index * (length - HATCH.depth)) / count);
    return polyline(foot, along(along(foot, solid, HATCH.depth), direction, -HATCH.depth));
  });
  return [
    { path: strokes.flat(), stroke: pen(theme.ink, 'thin') },
    { path: polyline(start, along(start, direction, length)), stroke: pen(theme.ink, 'medium') },
  ];
}

/** A wall that the beam passes through: a hatched block above it and one below. */
function wallAroundBeam(site: SupportSite): Shape[] {
  const { x, surface, size, theme } = site;
  const [left, right] = [x - 4.5 * size, x + 4.5 * size];
  return [-WALL_HALF_HEIGHT, surface].flatMap((top) => {
    const bottom = top + WALL_HALF_HEIGHT - surface;
    const strokes: PathCommand[] = [];
    for (let offset = HATCH.pitch; offset < right - left + bottom - top; offset += HATCH.pitch) {
      const [across, down] = [Math.min(offset, right - left), Math.min(offset, bottom - top)];
      strokes.push(...line(left + across, top + offset - across, left + offset - down, top + down));
    }
    return [outlined(rectangle({ left, top, right, bottom }), site), { path: strokes, stroke: pen(theme.ink, 'thin') }];
  });
}

/** A plate that rolls up and down a wall. Along the beam it hangs underneath, where the wall is out of the way. */
function guided(site: SupportSite): Shape[] {
  const { x, end, surface, theme } = site;
  const side = end || -1;
  const [top, bottom] = end === 0 ? [surface, surface + 21] : [-10, 10];
  const middle = end === 0 ? surface + 12.5 : 0;
  const wheel = (offset: number): PathCommand[] => circle({ x: x + side * 2.6, y: middle + offset }, 2);
  const face = x + side * 4.6;
  return [
    ...(end === 0
      ? hatchedFace({ x: face, y: top + 4 }, { x: 0, y: 1 }, 19, { x: side, y: 0 }, site)
      : wall(site, face, side)),
    outlined([...wheel(-4.6), ...wheel(4.6)], site),
    { path: line(x, top, x, bottom), stroke: pen(theme.ink, 'heavy') },
  ];
}

/** A spiral about the support's head, wound out to the ground. */
function rotationalSpring({ x, surface, size, theme }: SupportSite): Shape {
  // It ends on the left, on the way down.
  const path = spiral({ x, y: 0 }, 3.6, 2.2);
  const end = path.at(-1)!;
  path.push(['L', end.at(-2) as number, surface + GROUND_DEPTH * size]);
  return { path, stroke: pen(theme.ink, 'medium') };
}

/**
 * A small spiral on one side of a support, between its head and more of its ground, which lies at `depth`. In a frame, one
 * about the head would run through the members and their loads.
 */
export function spiralBeside(site: SupportSite, side: number, depth: number): Shape[] {
  const { x, surface, size, theme } = site;
  const [eye, floor] = [{ x: 14.6, y: 7.6 }, surface + depth * size];
  const radii = [1, 2, 3, 4.1, 5.1];
  // Half turns from the bottom, so that the last one ends at the top, on its way to the head.
  const coil = radii.flatMap((radius, half) =>
    arc({ x: eye.x, y: eye.y + (half % 2) * 1.03 }, radius, 270 + 180 * half, 450 + 180 * half).slice(half > 0 ? 1 : 0),
  );
  const path = transformed([...coil, ['L', 0, 0]], side * size, size, x, surface);
  const stem = line(x + side * eye.x * size, surface + (eye.y + radii[0]!) * size, x + side * eye.x * size, floor);
  const more = 10.2 * size;
  const start = { x: x + side * (GROUND_HALF_WIDTH * size + more / 2 - 0.6) - more / 2, y: floor };
  return [
    ...hatchedFace(start, { x: 1, y: 0 }, more, { x: 0, y: 1 }, site),
    { path: [...path, ...stem], stroke: pen(theme.ink, 'medium') },
  ];
}
