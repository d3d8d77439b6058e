import type { Convention } from '../model/conventions.js';
import type { ScenePanel } from '../model/scene.js';
import type { FigureContext } from './context.js';
import type { Panel } from './stack.js';
import { placedPanel } from './stack.js';

interface DrawnPanel {
  /** Which panel it is, and what the panels before it had settled. */
  readonly place: string;
  /** The signs that it looked at. */
  readonly signs: Partial<Convention>;
  readonly panel: Panel;
  readonly namedPlaces: readonly string[];
}

/**
 * The panels of figures that differ in nothing but their convention. A panel is drawn again only if it looked at a sign
 * that has changed, so the loaded beam is drawn once, and the shear diagram once for each sign of shear.
 */
export class SharedPanels {
  private readonly drawn: DrawnPanel[] = [];
  private readonly placed = new Map<Panel, { readonly place: string; readonly panel: ScenePanel }>();

  panel(context: FigureContext, index: number, draw: (context: FigureContext) => Panel): Panel {
    const { convention, xScale, titles, namedPlaces } = context;
    const place = [index, xScale.left, xScale.right, titles, ...namedPlaces].join('\n');
    const known = this.drawn.find((one) => one.place === place && agrees(convention, one.signs));
    if (known) {
      namedPlaces.splice(0, Infinity, ...known.namedPlaces);
      return known.panel;
    }
    const signs: Partial<Convention> = {};
    const panel = draw({ ...context, convention: watched(convention, signs) });
    this.drawn.push({ place, signs, panel, namedPlaces: [...namedPlaces] });
    return panel;
  }

  /** Figures that put a panel in the same place share its marks on the page too. */
  readonly place: typeof placedPanel = (panel, origins, magnification) => {
    const place = JSON.stringify(origins);
    if (this.placed.get(panel)?.place !== place)
      this.placed.set(panel, { place, panel: placedPanel(panel, origins, magnification) });
    return this.placed.get(panel)!.panel;
  };
}

function agrees(convention: Convention, signs: Partial<Convention>): boolean {
  return Object.entries(signs).every(([name, sign]) => convention[name as keyof Convention] === sign);
}

/** The same convention, which copies each sign into `seen` when it is looked at. */
function watched(convention: Convention, seen: Partial<Convention>): Convention {
  return new Proxy(convention, {
    get(signs, name: keyof Convention): Convention[keyof Convention] {
      Object.assign(seen, { [name]: signs[name] });
      return signs[name];
    },
  });
}
