import { workOut } from '../../explain/work-out.js';
import type { Illustrator } from '../../explain/write/figures.js';
import { escaped, toHtmlSteps } from '../../explain/write/html.js';
import { CONVENTIONS } from '../../model/conventions.js';
import { panelName } from '../../model/panel-names.js';
import type { Scene } from '../../model/scene.js';
import type { Solved } from '../../model/structure.js';
import { withFigure } from '../../model/structure.js';
import { type PageSvg, viewBoxOf } from '../../output/svg.js';
import { type Draw, drawForPhone } from '../pictures/screen.js';
import type { PictureTools } from '../pictures/write-pictures.js';
import { CONVENTION_LIST } from './conventions-page.js';

/**
 * The worked solution in all conventions at once, as HTML with its figures inline. Most of it is the same in all, and is
 * written once. The rest names its conventions in `data-convention`, for the style sheet to choose from.
 */
export function workedSolution(solved: Solved, { inline, draw }: PictureTools): string {
  const illustrator = inlineIllustrator(inline, draw, solved.file.figure.theme === 'dark');
  const solutions = CONVENTION_LIST.map((convention) => workOut(withFigure(solved, { convention })));
  return `<div class="worked">${merged(toHtmlSteps(solutions, 3, illustrator))}</div>`;
}

/** Each figure is drawn once, at the width for phones. So the last has all its shapes in common with the page's own. */
function inlineIllustrator(svg: PageSvg, draw: Draw, isDark: boolean): Illustrator {
  const drawn = new Map<string, Scene>();
  let fontSize = 1;
  return {
    draw(solved, name) {
      const signs = signsShownBy(solved);
      const key = `${name} ${signs}`;
      if (!drawn.has(key)) {
        const scene = drawForPhone(solved, draw) ?? draw(solved);
        // A description has signs of its own, so a figure that conventions share makes do with its caption.
        drawn.set(key, signs.length < 2 ? { ...scene, description: '' } : scene);
      }
      fontSize = solved.file.figure.fontSize;
      return drawn.get(key)!;
    },
    toSvg(scene) {
      const name = scene.description ? `role="img" aria-label="${escaped(scene.description)}"` : 'aria-hidden="true"';
      const picture = `<svg${isDark ? '' : ' class="ink"'} viewBox="${viewBoxOf(scene)}" ${name}>${svg.content(scene)}</svg>`;
      const ems = (scene.width / fontSize).toFixed(2);
      return `<div class="figure-scroll"><div class="figure-box" style="--wide: ${ems}; --narrow: ${ems}">${picture}</div></div>`;
    },
  };
}

/** What a figure takes from its convention. The loaded beam takes nothing, and a free body only the sense of shear. */
export function signsShownBy({ file: { figure } }: Solved): unknown[] {
  const { shearSign, saggingSide } = CONVENTIONS[figure.convention];
  const showsOnly = (...names: string[]): boolean => figure.panels.every((panel) => names.includes(panelName(panel)));
  if (showsOnly('beam', 'deflection')) return [];
  return showsOnly('free-body', 'section') ? [shearSign] : [shearSign, saggingSide];
}

/** Each version is a list of steps, and each step a list of blocks. */
function merged(versions: readonly (readonly (readonly string[])[])[]): string {
  return abreast(versions, (steps) => abreast(steps, variants));
}

/** Writes the first items of all the lists together, then the second, and so on. Lists of unequal length stay whole. */
function abreast<Item extends string | readonly string[]>(
  lists: readonly (readonly Item[])[],
  write: (items: readonly Item[]) => string,
): string {
  const [first = []] = lists;
  if (lists.some(({ length }) => length !== first.length)) return variants(lists.map((list) => list.flat().join('\n')));
  return first.map((_, index) => write(lists.map((list) => list[index]!))).join('\n');
}

/** One piece of HTML for each convention. */
function variants(pieces: readonly string[]): string {
  const different = [...new Set(pieces)];
  if (different.length === 1) return different[0]!;
  const owners = (piece: string): string => CONVENTION_LIST.filter((_, index) => pieces[index] === piece).join(' ');
  return `<div class="variants">${different.map((piece) => `<div data-convention="${owners(piece)}">${piece}</div>`).join('')}</div>`;
}
