import { rounded } from '../../geometry/coordinates.js';
import type { Path } from '../../geometry/paths.js';
import { heading } from '../../geometry/plane.js';
import { channelsOf, TRANSPARENT } from '../../model/color.js';
import type { LabelMark, PathMark, Scene } from '../../model/scene.js';
import { paintedMarks, stencilsOf } from '../../output/cut-outs.js';
import type { Glyph } from '../../typeset/types.js';

/** Glyphs are stored in thousandths of an em. */
const EM = 1000;

/** Puts figures into the LaTeX source as PDF drawing operators, so that the one file compiles by itself. */
export class EmbeddedPictures {
  private readonly glyphs = new Map<Glyph, number>();
  private readonly pictures: string[] = [];

  /** Returns a box of the figure's size that holds it. */
  add(scene: Scene, name: string): string {
    const [width, height] = [rounded(scene.width), rounded(scene.height)];
    const stencils = stencilsOf(scene);
    const paper = scene.background === TRANSPARENT ? '' : ` ${colour(scene.background)} rg 0 0 ${width} ${height} re f`;
    const operators = [
      `q 1 0 0 -1 0 ${height} cm 4 M${paper}`,
      ...paintedMarks(scene).map((mark) =>
        mark.kind === 'path' ? clipped(painted(mark), stencils.get(mark)) : this.label(mark),
      ),
      'Q',
    ];
    this.pictures.push(`\\beamfigstore{${name}}{${operators.join('\n')}}`);
    return `\\makebox[${width}bp][l]{\\rule{0pt}{${height}bp}\\beamfigdraw{\\beamfiguse{${name}}}}`;
  }

  preamble(): string[] {
    if (this.pictures.length === 0) return [];
    return [
      '% The figures, as PDF drawing operators. The text follows them.',
      '\\newcommand{\\beamfigstore}[1]{\\expandafter\\def\\csname beamfig@#1\\endcsname}',
      '\\newcommand{\\beamfiguse}[1]{\\csname beamfig@#1\\endcsname}',
      '\\newcommand{\\beamfigdraw}[1]{\\ifLuaTeX\\pdfextension literal{#1}\\else\\ifXeTeX\\special{pdf:content #1}\\else\\pdfliteral{#1}\\fi\\fi}',
      ...[...this.glyphs].map(
        ([glyph, id]) => `\\beamfigstore{${id}}{${outline(glyph.outline, (em) => Math.round(em * EM))} f}`,
      ),
      ...this.pictures,
    ];
  }

  private label({ x, y, color, content, turned = 0 }: LabelMark): string {
    const way = heading(turned);
    const turning = [way.x, way.y, -way.y, way.x].map((part) => Number(part.toFixed(6))).join(' ');
    const glyphs = content.runs.flatMap((run) => {
      const scale = Number((run.size / EM).toFixed(6));
      return run.glyphs
        .filter(({ glyph }) => glyph.outline.length > 0)
        .map(({ glyph, x: left }) => {
          if (!this.glyphs.has(glyph)) this.glyphs.set(glyph, this.glyphs.size);
          return `q ${scale} 0 0 ${scale} ${rounded(left)} ${rounded(run.y)} cm \\beamfiguse{${this.glyphs.get(glyph)}} Q`;
        });
    });
    const rules = content.rules.map(
      (rule) =>
        `${rule.map(({ x, y }, index) => `${rounded(x)} ${rounded(y)} ${index === 0 ? 'm' : 'l'}`).join(' ')} f`,
    );
    return [`q ${turning} ${rounded(x)} ${rounded(y)} cm ${colour(color)} rg`, ...glyphs, ...rules, 'Q'].join(' ');
  }
}

function clipped(operators: string, stencils: readonly Path[] = []): string {
  return stencils.reduce((inner, stencil) => `q ${outline(stencil, rounded)} W* n\n${inner} Q`, operators);
}

function painted(mark: PathMark): string {
  const { path, stroke } = mark;
  const fill = mark.fill !== TRANSPARENT && mark.fill;
  if (path.length === 0 || !(fill || stroke)) return 'n';
  const joins = stroke?.round ? 1 : 0;
  const pen = stroke
    ? `${colour(stroke.color)} RG ${rounded(stroke.width)} w ${joins} J ${joins} j [${(stroke.dash ?? []).map(rounded).join(' ')}] 0 d `
    : '';
  return `${fill ? `${colour(fill)} rg ` : ''}${pen}${outline(path, rounded)} ${fill && stroke ? 'B' : fill ? 'f' : 'S'}`;
}

/** TeX reads a line at a time into a buffer of limited size, so a long path takes several. */
const COMMANDS_IN_A_LINE = 100;

function outline(path: Path, write: (length: number) => number): string {
  let pen: readonly number[] = [0, 0];
  return path
    .map(([letter, ...given], index) => {
      const points = letter === 'Q' ? cubic(pen, given) : given;
      if (letter !== 'Z') pen = given.slice(-2);
      const operator = { M: 'm', L: 'l', Q: 'c', C: 'c', Z: 'h' }[letter];
      return `${index === 0 ? '' : index % COMMANDS_IN_A_LINE === 0 ? '\n' : ' '}${[...points.map(write), operator].join(' ')}`;
    })
    .join('');
}

/** PDF has no quadratic curves. */
function cubic(start: readonly number[], [cx = 0, cy = 0, x = 0, y = 0]: readonly number[]): number[] {
  return [(start[0]! + 2 * cx) / 3, (start[1]! + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y];
}

function colour(hex: string): string {
  return channelsOf(hex)
    .map((channel) => Number((channel / 255).toFixed(3)))
    .join(' ');
}
