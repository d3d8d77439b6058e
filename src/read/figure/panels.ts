import type { Side } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import type { GeneralCuts, PanelChoice, PanelName, PositionedPanelName, Superposition } from '../../model/panels.js';
import { PANEL_NAMES, PANELS_AT_A_POSITION, SUPERPOSED } from '../../model/panels.js';
import type { FieldReader } from '../field-reader.js';
import type { EitherShape, Shape } from '../format/shape.js';
import { flag, mapValues, own, quantity, word } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Node } from '../tree.js';
import { child, entriesOf, keyOf, textOf } from '../tree.js';
import { BODY_PANELS, BODY_SETTINGS, isBodyKey } from './body-panels.js';

const DIAGRAM = word(
  [
    'moment M bending-moment moments bmd',
    'shear V Q shear-force sfd',
    'axial N axial-force',
    'slope',
    'deflection y deflected-shape elastic-curve shape',
    'inverted overlay',
  ],
  'A diagram to add up. The word inverted is short for inverted: true.',
);

/** The keys that may stand beside the name of a panel. */
const SETTINGS: Readonly<Record<string, { readonly panel: string; readonly shape: Shape }>> = {
  inverted: {
    panel: 'superposition',
    shape: flag('Draws one part inverted over the other, and hatches the difference. The default is false.'),
  },
  beams: { panel: 'superposition', shape: flag('Whether each part has its own loaded beam. The default is true.') },
  side: { panel: 'section', shape: word(['left', 'right'], 'The part of the beam that a general cut keeps.') },
  interval: { panel: 'section', shape: quantity('The number of the only interval to cut. The first is 1.') },
  equations: { panel: 'section', shape: flag('Whether each general cut has its equations. The default is true.') },
};

/** What `section` may say in place of a position, unless the file has a name that is spelt the same. */
const ANYWHERE = ['x', 'all', 'each', 'general'];

export const PANEL: EitherShape = {
  kind: 'either',
  description: 'A panel.',
  scalar: {
    ...word(
      PANEL_NAMES.map((name) => (name === 'beam' ? 'beam frame truss structure' : name)),
      'The name of a panel.',
    ),
    hints: {
      ...mapValues(PANELS_AT_A_POSITION, (_, name) => `give it a position, as in {${name}: 2.5}`),
      section: 'give it a position, as in {section: 2.5}, or write {section: x} to cut each interval',
      sections: 'write {section: x}',
      cuts: 'write {section: x}',
      envelope: 'write shear-envelope or moment-envelope',
      envelopes: 'write shear-envelope and moment-envelope',
      influencelines: 'write influence',
      convention: 'write signs',
      signconvention: 'write signs',
      dx: 'write element',
      sfd: 'write shear',
      shearforce: 'write shear',
      bmd: 'write moment',
      bendingmoment: 'write moment',
      thrust: 'write axial',
      axialforce: 'write axial',
    },
  },
  collection: {
    kind: 'map',
    noun: 'a panel',
    description: 'A panel with its position or its settings.',
    keys: {
      ...mapValues(PANELS_AT_A_POSITION, quantity),
      superposition: {
        kind: 'either',
        description: 'Draws these diagrams for each load alone, and their sums.',
        scalar: DIAGRAM,
        collection: {
          kind: 'list',
          description: 'Several diagrams to add up.',
          item: DIAGRAM,
          size: { max: LIMITS.panels, noun: 'diagrams' },
          example: '[shear, moment]',
        },
      },
      ...mapValues(SETTINGS, ({ shape }) => shape),
      ...BODY_PANELS,
      ...BODY_SETTINGS,
    },
    aliases: { invert: 'inverted', overlay: 'inverted', beam: 'beams' },
    needsAKey: true,
    example: '{section: 2.5}',
  },
};

export function readPanels(figure: Node, key: string, reader: FieldReader): PanelChoice<Quantity>[] {
  const { report } = reader;
  const list = child(figure, key);
  const items = list?.kind === 'list' ? list.items : [];
  if (items.length === 0) {
    report.error(keyOf(figure, key), 'a figure needs at least one panel', 'for example, [beam, shear, moment]');
  }
  return items.flatMap((item, index): PanelChoice<Quantity>[] => {
    if (item.kind === 'scalar') {
      const isRepeat = items.findIndex((other) => textOf(other) === item.text) < index;
      if (isRepeat) report.error(item, `the ${item.text} panel is listed twice`, 'remove one');
      return [item.text as PanelName];
    }
    return readSettings(item, reader);
  });
}

function readSettings(item: Node, reader: FieldReader): PanelChoice<Quantity>[] {
  const { report, scope } = reader;
  const keys = [...entriesOf(item).keys()];
  const forFrames = keys.find(isBodyKey);
  if (forFrames) {
    const hint = 'for a beam, write free-body alone, or {section: 2.5} for a cut';
    report.error(keyOf(item, forFrames), `{${forFrames}: …} is for frames, and this is a beam`, hint);
    return [];
  }
  const [name, another] = keys.filter((key) => !own(SETTINGS, key));
  if (another) report.error(keyOf(item, another), 'this item names two panels', 'give each its own item in the list');
  const written = textOf(child(item, name ?? ''))?.trim() ?? '';
  const isGeneral = name === 'section' && ANYWHERE.includes(written) && !scope.has(written);

  for (const key of keys) {
    const panel = own(SETTINGS, key)?.panel;
    if (!panel || (panel === name && (name !== 'section' || isGeneral))) continue;
    const example = panel === 'section' ? `{section: ${scope.has('x') ? 'all' : 'x'}` : '{superposition: moment';
    const owner = panel === 'section' ? 'a general cut' : 'a superposition';
    report.error(keyOf(item, key), `only ${owner} takes "${key}"`, `remove it, or write ${example}, ${key}: …}`);
  }

  if (name === 'superposition') return [readSuperposition(item)];
  if (isGeneral) return [readGeneralCuts(item, reader)];
  const at = name && reader.position(child(item, name), `the ${name}`);
  return at ? [{ name: name as PositionedPanelName, at }] : [];
}

function readSuperposition(item: Node): Superposition {
  const node = child(item, 'superposition');
  const words = (node?.kind === 'list' ? node.items : [node]).map(textOf);
  const of = [...new Set(words)].flatMap((one) => SUPERPOSED.filter((name) => name === one));
  return {
    name: 'superposition',
    of: of.length > 0 ? of : ['moment'],
    isInverted: words.includes('inverted') || textOf(child(item, 'inverted')) === 'true',
    hasBeams: textOf(child(item, 'beams')) !== 'false',
  };
}

function readGeneralCuts(item: Node, { report }: FieldReader): GeneralCuts {
  const node = child(item, 'interval');
  const number = textOf(node)?.trim();
  if (number !== undefined && !/^[1-9]\d*$/.test(number)) {
    report.error(node!, 'interval must be a whole number from 1 up', 'the intervals are counted from `figure.origin`');
  }
  return {
    name: 'section',
    side: textOf(child(item, 'side')) as Side | undefined,
    interval: number === undefined ? undefined : Number(number),
    hasEquations: textOf(child(item, 'equations')) !== 'false',
  };
}
