import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { encodeFigure } from '../../files/encode-figure.js';
import { statOf } from '../../files/paths.js';
import { writeAtomically } from '../../files/write/write-file.js';
import { withPositions } from '../../model/diagnostics.js';
import type { FileBasics } from '../../model/file-basics.js';
import type { Scene } from '../../model/scene.js';
import { DEFAULT_DPI } from '../../output/dpi.js';
import { sceneToPng } from '../../output/png.js';
import { sceneToSvg } from '../../output/svg.js';

/** Formats whose writer copies a picture into its own output, so that no file need be left behind. */
const WEB = /^(html\d?|chunkedhtml|epub\d?|revealjs|slidy|slideous|s5|dzslides)$/;
/** Those of them that a browser shows as a page. */
const PAGE = /^(html\d?|chunkedhtml|revealjs|slidy|slideous|s5|dzslides)$/;
export const OFFICE: RegExp = /^(docx|odt|opendocument|pptx|rtf)$/;
const PRINT = /^(latex|beamer|context|ms|pdf)$/;

/** In points: what a Beamer slide has left between its title and a caption. */
const SLIDE_HEIGHT = 180;

/** Turns scenes into the kind of picture that an output format does best with. */
export class Pictures {
  private readonly files = new Map<string, () => Promise<Uint8Array>>();

  constructor(
    private readonly format: string,
    private readonly folder: string,
    /** A site shows one page's picture on others, as a thumbnail, and that takes a file. */
    readonly isSite: boolean,
  ) {}

  /** The address of a picture, as `page` would write it. Throws a `BeamError`. */
  address(file: FileBasics, scene: Scene, page: string): string {
    // PowerPoint's writer adds the address to the alternative text, so there it must be short.
    if (OFFICE.test(this.format) && this.format !== 'pptx') {
      return `data:image/png;base64,${withPositions(file, () => sceneToPng(scene)).toString('base64')}`;
    }
    const svg = sceneToSvg(scene);
    if (WEB.test(this.format) && !(this.isSite && PAGE.test(this.format)))
      return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    const kind = PRINT.test(this.format) ? 'pdf' : OFFICE.test(this.format) ? 'png' : 'svg';
    // Named by its content, so that documents can share the folder.
    const address = posix.join(this.folder, `${createHash('sha256').update(svg).digest('hex').slice(0, 16)}.${kind}`);
    this.files.set(resolve(dirname(page), address), () => encodeFigure(file, scene, kind, DEFAULT_DPI));
    return address;
  }

  /** An `<img>` cannot see the colour of its page's text, so a figure that follows the page stands in the page itself. */
  isInline(scene: Scene): boolean {
    return !!scene.followsPage && PAGE.test(this.format);
  }

  /** LaTeX and Typst take the size from the file, and shrink a picture to fit only if they are given none. */
  size(scene: Scene): [key: string, value: string][] {
    if (this.format === 'beamer' && scene.height > SLIDE_HEIGHT) return [['height', '70%']];
    return WEB.test(this.format) || OFFICE.test(this.format) ? [['width', `${(scene.width / 72).toFixed(4)}in`]] : [];
  }

  /** Throws a `UsageError`. */
  async writeFiles(): Promise<void> {
    for (const [path, encode] of this.files) {
      const bytes = await encode();
      // A preview takes a file that is written again for a change, and would render the page for ever.
      if (!statOf(path)?.isFile() || !readFileSync(path).equals(bytes)) writeAtomically(path, bytes);
    }
  }
}
