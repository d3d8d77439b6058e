import { describe, expect, it } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../../support/figures.js';
import { frameResults, solvedFrame } from '../../support/frames.js';
import { faultsOf, flatten, gapTo, inkBox, inkOutline } from '../../support/ink.js';
import { randomFrame, randomTruss } from '../../support/random-frames.js';
import { seeds } from '../../support/sweeps.js';

const least = (items, measure) => items.reduce((best, one) => (measure(one) < measure(best) ? one : best));

/** Points along a run of lines, at most a point apart. */
function dotted(run) {
  return run.slice(1).flatMap((b, index) => {
    const a = run[index];
    const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y)) || 1;
    return Array.from({ length: count + 1 }, (_, step) => ({
      x: a.x + ((b.x - a.x) * step) / count,
      y: a.y + ((b.y - a.y) * step) / count,
    }));
  });
}

function gapBetween(points, others) {
  return Math.min(...points.map((a) => Math.min(...others.map((b) => Math.hypot(a.x - b.x, a.y - b.y)))));
}

describe('the forces in the bars', () => {
  it.each(seeds(60))('of truss %i each stand nearest to their own bar, and the nodes have letters', (seed) => {
    const file = randomTruss(seed);
    const scene = drawFrame(solvedFrame(file, { set: ['figure.panels=[axial]'] }));
    expect(faultsOf(scene)).toEqual([]);
    expect(pathsOf(scene, 'axial', 'leader')).toEqual([]);
    expect(textsOf(scene, 'axial')).toEqual(expect.arrayContaining(Object.keys(file.nodes)));

    const bars = pathsOf(scene, 'axial', 'axis').map(({ member, path }) => ({
      member,
      dots: dotted(flatten(path)[0]),
    }));
    const read = labelsOf(scene, 'axial')
      .map((label) => ({ value: Number(label.content.text.replace('−', '-')), outline: inkOutline(label) }))
      .filter(({ value }) => !Number.isNaN(value))
      .map(({ value, outline }) => {
        const gaps = bars.map(({ member, dots }) => ({ member, gap: gapBetween(outline, dots) }));
        return [least(gaps, ({ gap }) => gap).member, value];
      });
    const { members } = frameResults(file);
    // Only two braces that cross in a small bay may have to be listed by name.
    const listed = textsOf(scene, 'axial').filter((text) => text.includes(':'));
    const reactions = file.supports.reduce((sum, { type }) => sum + (type === 'pin' ? 2 : 1), 0);
    const hasSpareBar = members.length + reactions > 2 * Object.keys(file.nodes).length;
    expect(listed.length).toBeLessThanOrEqual(hasSpareBar ? 2 : 0);
    for (const [name, value] of listed.map((text) => text.split(':')))
      read.push([name, Number(value.replace('−', '-'))]);
    expect(read.map(([name]) => name).sort()).toEqual(members.map(({ name }) => name).sort());
    for (const [name, value] of read) {
      const force = members.find((member) => member.name === name).intervals[0].N[0] ?? 0;
      expect(Math.abs(value - force), name).toBeLessThanOrEqual(6e-4 * Math.abs(force) + 1e-9);
    }
  });

  const anglesOf = (shape, seed) =>
    labelsOf(drawFrame(solvedFrame(randomTruss(seed, { shape }))), 'axial').map(({ turned }) => Math.round(turned));

  it('are level where that leaves no doubt', () => {
    expect(new Set(anglesOf('triangle', 0))).toEqual(new Set([0]));
  });

  it('lie along their bars in a close web, and never upside down', () => {
    // Six square bays. A post has a short value, so all posts have theirs level.
    expect(new Set(anglesOf('Pratt', 11))).toEqual(new Set([0, 45, -45]));
  });

  it('are turned beside posts that all have long values', () => {
    const file = randomTruss(11, { shape: 'Pratt' });
    const loads = Object.keys(file.nodes).map((at) => ({ type: 'point', at, value: 12.34 }));
    const labels = labelsOf(drawFrame(solvedFrame({ ...file, loads })), 'axial');
    expect(new Set(labels.map(({ turned }) => Math.round(turned)))).toEqual(new Set([0, 45, -45, 90]));
  });

  it('stay level beside a post where they have two digits, which could be misread on their side', () => {
    const labels = labelsOf(drawFrame(solvedFrame(randomTruss(21))), 'axial');
    expect(labels.some(({ turned }) => turned)).toBe(true);
    expect(labels.filter(({ content }) => content.text === '19')).toMatchObject([{ turned: 0 }]);
  });

  const spanOf = (scene) => {
    const xs = pathsOf(scene, 'axial', 'axis').flatMap(({ path }) => flatten(path)[0].map(({ x }) => x));
    return Math.max(...xs) - Math.min(...xs);
  };

  it('of a close web take the width of the page, and two braces that cross both have theirs in place', () => {
    // Six bays of 4 m by 3 m, of which one has two braces.
    const scene = drawFrame(solvedFrame(randomTruss(260)));
    expect(spanOf(scene)).toBeGreaterThan(0.9 * scene.width);
    expect(textsOf(scene, 'axial').filter((text) => text.includes(':'))).toEqual([]);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('of two bars stand beside the structure', () => {
    const scene = drawFrame(solvedFrame(randomTruss(223)));
    const [structure, forces] = ['beam', 'axial'].map((panel) => labelsOf(scene, panel).map(inkBox));
    expect(Math.max(...structure.map(({ right }) => right))).toBeLessThan(Math.min(...forces.map(({ left }) => left)));
  });

  it('are listed by name, with the letters, where a bar is too short for its value', () => {
    const scene = figureOf(`
nodes: {A: [0, 0], B: [12, 0], C: [12, 0.3]}
members: [A-B-C-A]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: 12.25}]
figure: {panels: [axial], show: {letters: false}}`);
    expect(textsOf(scene, 'axial')).toEqual(expect.arrayContaining(['BC:  −12.25', 'B', 'C']));
    expect(faultsOf(scene)).toEqual([]);
  });
});

describe('the deflected shape', () => {
  const crosses = ([a, b], c, d) => {
    const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  };

  function expectPlain(scene, names) {
    expect(faultsOf(scene)).toEqual([]);
    expect(textsOf(scene, 'deflection')).toEqual(expect.arrayContaining(names));
    const curves = pathsOf(scene, 'deflection', 'curve').flatMap(({ path }) => flatten(path));
    for (const { path } of pathsOf(scene, 'deflection', 'leader')) {
      // A leader that passed behind a value would be in two pieces.
      expect(flatten(path)).toHaveLength(1);
      const dots = dotted(flatten(path)[0]);
      const leader = [dots[1], dots.at(-1)];
      expect(curves.filter((run) => run.slice(1).some((to, index) => crosses(leader, run[index], to)))).toEqual([]);
    }
  }

  it('gives both values of a node that moves both ways, though other nodes move as far', () => {
    const scene = figureOf(`
truss: true
EA: 400000
nodes: {b: [0, 0], a: [4, 0], f: [8, 0], c: [0, 3], d: [4, 6], e: [8, 3]}
members: [b-a-f-e-d-c-b, c-a, a-d, a-e]
supports: [{type: roller, at: b}, {type: pin, at: f}]
loads: [{type: point, at: e, value: 48, direction: right}]
figure: {panels: [deflection]}`);
    const a = flatten(pathsOf(scene, 'deflection', 'curve')[0].path)[0].at(-1);
    const values = labelsOf(scene, 'deflection').filter(({ content }) => /[→←]/.test(content.text));
    // Bar af shortens by 48 · 4/EA.
    expect(least(values, (label) => gapTo(inkBox(label), a)).content.text).toMatch(/^0\.48 →\s0\.135 ↑$/);
  });

  it('has no leader across the bars that meet at a node', () => {
    const scene = figureOf(`
units: {length: m, force: N}
nodes: {A: [0, 0], B: [0.18, 0.025], C: [0.36, 0.05], D: [0.05, 0.05], E: [0.14, 0.1], F: [0.26, 0.14]}
members: [A-B-C, A-D-E-F-C, D-B, E-B, F-B]
truss: true
EA: 46621
loads: [{type: point, at: B, value: 2}]
supports: [{type: pin, at: A}, {type: roller, at: C}]
figure: {panels: [truss, axial, deflection]}`);
    expectPlain(scene, [...'ABCDEF']);
    expect(textsOf(scene, 'deflection').filter((text) => /→\s.*↓/.test(text))).toHaveLength(4);
  });

  it('does not repeat the value of a node for a peak right beside it', () => {
    // The top beam of these two storeys is lowest just beside the column that settles.
    const scene = drawFrame(solvedFrame(randomFrame(4, { elastic: true }), { set: ['figure.panels=[deflection]'] }));
    const sizes = textsOf(scene, 'deflection').flatMap((text) => text.match(/\d+\.\d+/g) ?? []);
    expect(sizes.length).toBeGreaterThan(8);
    expect(sizes).toEqual([...new Set(sizes)]);
  });

  it.each(seeds(40))('of structure %i has its letters, and no leader across a member', (seed) => {
    const file = (seed % 3 === 0 ? randomFrame : randomTruss)(seed, { elastic: true });
    expectPlain(drawFrame(solvedFrame(file, { set: ['figure.panels=[deflection]'] })), Object.keys(file.nodes));
  });
});
