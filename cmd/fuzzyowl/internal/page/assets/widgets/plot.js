// Membership functions and modifiers, drawn from the exact points that the server gives.

import {h, put, svg} from '../dom.js';
import {compare, degreeAt, parse, toFloat, toText} from '../fractions.js';
import {shapes} from '../words.js';
import {exact, nearly} from './degrees.js';

const colours = 8;
const margin = {left: 38, right: 16, bottom: 28};
const mostNamed = 12;
const rowHeight = 15;
const letterWidth = 6.6;

export const swatch = (index) => h(`span.swatch.colour${index % colours}`);

export function curveName(curve) {
  return curve.name || `${shapes[curve.type]} (${curve.parameters.join(', ')})`;
}

function definition(curve, kind) {
  if (curve.type === 'modified') return `${curve.modifier ?? 'a modifier'} of ${curve.base ?? 'a shape'}`;
  if (kind === 'modifier' && curve.type === 'linear') return `linear through (${curve.parameters.join(', ')})`;
  return `${shapes[curve.type]} (${curve.parameters.join(', ')})`;
}

/** ticks gives round values between low and high, about as many as wanted, as exact decimals. */
function ticks(low, high, wanted) {
  const rough = (high - low) / wanted;
  const exponent = Math.floor(Math.log10(rough));
  const factor = [1, 2, 5, 10].find((f) => f * 10 ** exponent >= rough);
  const step = factor * 10 ** exponent;
  const all = [];
  if (!Number.isFinite(high / step)) return all;
  const first = Math.ceil(low / step - 1e-9);
  for (let i = 0; i <= wanted + 1 && (first + i) * step <= high + step * 1e-9; i++) {
    const [n, power] = [BigInt(first + i) * BigInt(factor), 10n ** BigInt(Math.abs(exponent))];
    all.push(parse(exponent < 0 ? `${n}/${power}` : `${n * power}`));
  }
  return all;
}

/** extent is the stated bounds if whole, and else the part of them where something happens. */
function extent(plot, xs, whole) {
  const [min, max] = [toFloat(parse(plot.min)), toFloat(parse(plot.max))];
  const [first, last] = xs.length ? [toFloat(xs[0]), toFloat(xs.at(-1))] : [min, max];
  const room = (last - first || Math.abs(first) || 1) * 0.18;
  const low = whole || first - 2 * room <= min ? Math.min(min, first) : first - room;
  const high = whole || last + 2 * room >= max ? Math.max(max, last) : last + room;
  // Bounds that were not stated are far out, and should not make a positive quantity seem to go below 0.
  const from = !whole && first >= 0 ? Math.max(low, 0) : low;
  // Without stated bounds, a shoulder still needs room to show that it stays level.
  if (plot.open) return [plot.open.min ? first - room : from, plot.open.max ? last + room : high];
  return high > from ? [from, high] : [from - room, high + room];
}

/** plotFigure draws a plot and its legend. If focused, the first curve stands out from the others. */
export function plotFigure(plot, {whole = false, focused = false, height = 230} = {}) {
  const curves = plot.curves.map((curve, index) => ({...curve, index, points: curve.points.map(([x, y]) => ({x: parse(x), y: parse(y)}))}));
  const drawn = curves.filter((curve) => curve.points.length);
  const values = plot.values.map(({individual, value}) => ({individual, x: parse(value)}));
  const stops = [...drawn.flatMap((curve) => curve.points.map((point) => point.x)), ...values.map((value) => value.x)]
    .sort(compare).filter((x, i, all) => i === 0 || compare(all[i - 1], x) !== 0);
  const [low, high] = extent(plot, stops, whole);
  const canvas = h('.canvas', {tabindex: 0, role: 'img', style: {minHeight: `${height}px`},
    'aria-label': `Plot of ${curves.map(curveName).join(', ')}. The arrow keys step through its corners and values.`});
  const readout = h('.readout', {hidden: true, 'aria-live': 'polite'});
  let [scale, cursor, stop] = [null, null, -1];

  function draw(width) {
    const x = (value) => margin.left + (toFloat(value) - low) / (high - low) * (width - margin.left - margin.right);
    const labels = values.length <= mostNamed ? placeLabels(values, x, width) : [];
    const top = 12 + rowHeight * Math.max(0, ...labels.map((label) => label.row + 1));
    const base = top + height - margin.bottom - 12;
    scale = {x, y: (value) => base - toFloat(value) * (base - top), top, base, left: margin.left, right: width - margin.right};
    cursor = svg('g.cursor');
    put(canvas, svg('svg', {width, height: base + margin.bottom},
      axes(scale, ticks(low, high, Math.max(2, Math.floor(width / 64)))),
      plot.kind === 'modifier' && svg('line.identity', {x1: scale.left, y1: base, x2: scale.right, y2: top}),
      drawn.toReversed().map((curve) => line(curve, scale, {filled: plot.kind !== 'modifier', faint: focused && curve.index > 0})),
      marks(values, labels, focused ? drawn.slice(0, 1) : drawn, scale), cursor));
  }

  function point(at) {
    readout.hidden = !at;
    if (!at) return cursor?.replaceChildren();
    const degrees = drawn.map((curve) => degreeAt(curve.points, at));
    const holders = values.filter((value) => compare(value.x, at) === 0).map((value) => value.individual);
    put(cursor, svg('line', {x1: scale.x(at), x2: scale.x(at), y1: scale.top, y2: scale.base}),
      drawn.map((curve, i) => svg(`circle.colour${curve.index % colours}`, {cx: scale.x(at), cy: scale.y(degrees[i]), r: 4.5})));
    const rows = drawn.map((curve, i) => ({curve, text: toText(degrees[i])})).filter(({text}) => drawn.length <= 6 || text !== '0');
    put(readout,
      h('strong', plot.feature ? `${plot.feature} = ${toText(at)}` : toText(at)),
      holders.length > 0 && h('p', holders.slice(0, 4).join(', '), holders.length > 4 && ' …'),
      rows.map(({curve, text}) => h('.row', swatch(curve.index), h('span', curveName(curve)), h('b', exact(text), nearly(text) && h('small', ` ${nearly(text)}`)))));
    const onLeft = scale.x(at) > (scale.left + scale.right) / 2;
    Object.assign(readout.style, {top: `${scale.top}px`, left: onLeft ? '' : `${scale.x(at) + 14}px`, right: onLeft ? `${canvas.clientWidth - scale.x(at) + 14}px` : ''});
  }

  canvas.addEventListener('pointermove', (event) => {
    if (!scale) return;
    const pointer = event.clientX - canvas.getBoundingClientRect().left;
    const distance = (x) => Math.abs(scale.x(x) - pointer);
    const nearest = (xs) => xs.reduce((best, x) => (!best || distance(x) < distance(best) ? x : best), null);
    const corner = nearest(stops);
    point(corner && distance(corner) <= 8 ? corner : nearest(ticks(low, high, 200)));
  });
  canvas.addEventListener('keydown', (event) => {
    const next = {ArrowRight: stop + 1, ArrowLeft: stop - 1, Home: 0, End: stops.length - 1}[event.key];
    if (event.key === 'Escape') point(null);
    if (next === undefined || !scale) return;
    event.preventDefault();
    point(stops[stop = Math.max(0, Math.min(stops.length - 1, next))]);
  });
  for (const name of ['pointerleave', 'blur']) canvas.addEventListener(name, () => point(null));

  let drawnWidth = 0;
  new ResizeObserver(([{contentRect: {width}}]) => {
    // Drawing may change the height, which must not happen while sizes are being observed.
    if (width > 0 && width !== drawnWidth) requestAnimationFrame(() => draw(drawnWidth = width));
  }).observe(canvas);
  const figure = h('figure.plot', h('.stage', canvas, readout), h('figcaption.legend', curves.map((curve) =>
    h('span.entry', swatch(curve.index), curve.name && h('b', curve.name),
      h('span', definition(curve, plot.kind), !curve.points.length && ': too many corners to draw')))));
  // drawNow spares a live plot the blank frame before its size is observed.
  return Object.assign(figure, {drawNow: () => canvas.clientWidth > 0 && draw(drawnWidth = canvas.getBoundingClientRect().width)});
}

function axes({x, y, left, right, base}, xTicks) {
  return svg('g.axes',
    ['0', '0.25', '0.5', '0.75', '1'].map((text, i) => [
      svg(i ? 'line.grid' : 'line.axis', {x1: left, x2: right, y1: y(parse(text)), y2: y(parse(text))}),
      i % 2 === 0 && svg('text', {x: left - 8, y: y(parse(text)) + 4, 'text-anchor': 'end'}, text),
    ]),
    xTicks.map((value) => [
      svg('line.axis', {x1: x(value), x2: x(value), y1: base, y2: base + 4}),
      svg('text', {x: x(value), y: base + 19, 'text-anchor': x(value) > right - 4 && toText(value).length > 4 ? 'end' : 'middle'}, toText(value)),
    ]));
}

function line({points, index}, {x, y, left, right, base}, {filled, faint}) {
  const path = [[left, y(points[0].y)], ...points.map((point) => [x(point.x), y(point.y)]), [right, y(points.at(-1).y)]]
    .map((pair) => pair.map((n) => n.toFixed(1)).join(',')).join(' ');
  return svg(`g.curve.colour${index % colours}${faint ? '.faint' : ''}`,
    filled && svg('polygon', {points: `${left},${base} ${path} ${right},${base}`}), svg('polyline', {points: path}));
}

/** placeLabels puts each name above its value, in the lowest row where it has room. */
function placeLabels(values, x, width) {
  const ends = [];
  return values.map(({individual, x: value}) => {
    const text = individual.length > 18 ? `${individual.slice(0, 17)}…` : individual;
    const half = text.length * letterWidth / 2;
    const centre = Math.max(half, Math.min(width - half, x(value)));
    let row = ends.findIndex((end) => end + 6 <= centre - half);
    if (row < 0) row = ends.length;
    ends[row] = centre + half;
    return {text, centre, row};
  });
}

function marks(values, labels, curves, {x, y, top, base}) {
  const leaders = values.map((value, i) =>
    svg('line', {x1: x(value.x), x2: x(value.x), y1: base, y2: labels[i] ? top - 5 - labels[i].row * rowHeight : base - 7}));
  const dots = values.flatMap((value) => curves.map((curve) => ({curve, value, degree: degreeAt(curve.points, value.x)})))
    .filter(({degree}) => degree.n > 0n || curves.length === 1)
    .map(({curve, value, degree}) => svg(`circle.colour${curve.index % colours}`, {cx: x(value.x), cy: y(degree), r: labels.length ? 3.5 : 2.2}));
  const names = labels.map(({text, centre, row}) => svg('text', {x: centre, y: top - 9 - row * rowHeight, 'text-anchor': 'middle'}, text));
  return svg(labels.length ? 'g.marks.named' : 'g.marks', leaders, dots, names);
}
