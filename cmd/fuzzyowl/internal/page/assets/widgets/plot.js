// Membership functions and modifiers, drawn from the exact points that the server gives.

import {h, put, svg} from '../dom.js';
import {compare, degreeAt, parse, toFloat, toText} from '../fractions.js';
import {count, shapes} from '../words.js';
import {extent, ticks} from './axis.js';
import {exact, nearly} from './degrees.js';
import {axes, line, marks, paint, placeLabels, rowHeight} from './plot-parts.js';

const margin = {left: 38, right: 16, bottom: 28};
const mostNamed = 12;

export const swatch = (index) => h(`span.swatch.${paint(index)}`);

export function curveName(curve) {
  return curve.name || `${shapes[curve.type]} (${curve.parameters.join(', ')})`;
}

function definition(curve, kind) {
  if (curve.type === 'modified') return `${curve.modifier ?? 'a modifier'} of ${curve.base ?? 'a shape'}`;
  if (kind === 'modifier' && curve.type === 'linear') return `linear through (${curve.parameters.join(', ')})`;
  return `${shapes[curve.type]} (${curve.parameters.join(', ')})`;
}

/** plotFigure draws a plot and its legend. If focused, the first curve stands out from the others. */
export function plotFigure(plot, {whole = false, focused = false, height = 230} = {}) {
  const curves = plot.curves.map((curve, index) => ({...curve, index, points: curve.points.map(([x, y]) => ({x: parse(x), y: parse(y)}))}));
  const allValues = plot.values.map(({individual, value}) => ({individual, x: parse(value)}));
  const hidden = new Set();
  const beyond = h('span.beyond');
  let drawn, values, stops, low, high;

  /** frame fits the axis to the curves that are switched on. */
  function frame() {
    const ascending = (xs) => xs.sort(compare).filter((x, i) => i === 0 || compare(xs[i - 1], x) !== 0);
    drawn = curves.filter((curve) => curve.points.length && !hidden.has(curve));
    const corners = ascending(drawn.flatMap((curve) => curve.points.map((point) => point.x)));
    [low, high] = extent(plot, corners, allValues.map((value) => value.x), whole);
    values = allValues.filter(({x}) => toFloat(x) >= low && toFloat(x) <= high);
    stops = ascending([...corners, ...values.map((value) => value.x)]);
    const off = allValues.filter((value) => !values.includes(value));
    beyond.textContent = !off.length ? '' : `Beyond the axis: ${off.length > 2 ? count(off.length, 'value') : off.map(({individual, x}) => `${individual} at ${toText(x)}`).join(', ')}`;
  }

  frame();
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
      drawn.toReversed().map((curve) => line(curve, scale, {filled: plot.kind !== 'modifier' && drawn.length <= 6, faint: focused && curve.index > 0})),
      marks(values, labels, focused ? drawn.filter((curve) => curve.index === 0) : drawn, scale), cursor));
  }

  function point(at) {
    readout.hidden = !at;
    if (!at) return cursor?.replaceChildren();
    const degrees = drawn.map((curve) => degreeAt(curve.points, at));
    const holders = values.filter((value) => compare(value.x, at) === 0).map((value) => value.individual);
    put(cursor, svg('line', {x1: scale.x(at), x2: scale.x(at), y1: scale.top, y2: scale.base}),
      drawn.map((curve, i) => svg(`circle.${paint(curve.index)}`, {cx: scale.x(at), cy: scale.y(degrees[i]), r: 4.5})));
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
  const drawNow = () => canvas.clientWidth > 0 && draw(drawnWidth = canvas.getBoundingClientRect().width);

  function legendEntry(curve) {
    const content = [swatch(curve.index), curve.name && h('b', curve.name), h('span', definition(curve, plot.kind), !curve.points.length && ': too many corners to draw')];
    if (curves.length === 1) return h('span.entry', content);
    return h('button.entry', {type: 'button', title: 'Show or hide this curve', 'aria-pressed': true, onclick({currentTarget}) {
      if (!hidden.delete(curve)) hidden.add(curve);
      currentTarget.setAttribute('aria-pressed', !hidden.has(curve));
      frame();
      drawNow();
    }}, content);
  }

  // drawNow spares a live plot the blank frame before its size is observed.
  return Object.assign(h('figure.plot', h('.stage', canvas, readout), h('figcaption.legend', curves.map(legendEntry), beyond)), {drawNow});
}
