// The parts of a plot's drawing. A scale has the functions x and y, and the edges left, right, top and base.

import {svg} from '../dom.js';
import {degreeAt, parse, toText} from '../fractions.js';

export const rowHeight = 15;
const letterWidth = 6.6;
const colours = 8;

/** paint gives the classes of a curve. Once the colours are used up, they come again with dashes. */
export const paint = (index) => `colour${index % colours}${index % (2 * colours) >= colours ? '.dashed' : ''}`;

export function axes({x, y, left, right, base}, xTicks) {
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

export function line({points, index}, {x, y, left, right, base}, {filled, faint}) {
  const path = [[left, y(points[0].y)], ...points.map((point) => [x(point.x), y(point.y)]), [right, y(points.at(-1).y)]]
    .map((pair) => pair.map((n) => n.toFixed(1)).join(',')).join(' ');
  return svg(`g.curve.${paint(index)}${faint ? '.faint' : ''}`,
    filled && svg('polygon', {points: `${left},${base} ${path} ${right},${base}`}), svg('polyline', {points: path}));
}

/** placeLabels puts each name above its value, in the lowest row where it has room. */
export function placeLabels(values, x, width) {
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

export function marks(values, labels, curves, {x, y, top, base}) {
  const leaders = values.map((value, i) =>
    svg('line', {x1: x(value.x), x2: x(value.x), y1: base, y2: labels[i] ? top - 5 - labels[i].row * rowHeight : base - 7}));
  const dots = values.flatMap((value) => curves.map((curve) => ({curve, value, degree: degreeAt(curve.points, value.x)})))
    .filter(({degree}) => degree.n > 0n || curves.length === 1)
    .map(({curve, value, degree}) => svg(`circle.${paint(curve.index)}`, {cx: x(value.x), cy: y(degree), r: labels.length ? 3.5 : 2.75}));
  const names = labels.map(({text, centre, row}) => svg('text', {x: centre, y: top - 9 - row * rowHeight, 'text-anchor': 'middle'}, text));
  return svg(labels.length ? 'g.marks.named' : 'g.marks', leaders, dots, names);
}
