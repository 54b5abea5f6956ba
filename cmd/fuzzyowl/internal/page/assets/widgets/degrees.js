// Degrees as text and as bars. A rounded number is always marked as such, and bounds are rounded outwards.

import {h} from '../dom.js';
import {parse, toFloat, toText} from '../fractions.js';
import {paged} from './controls.js';

const places = 1e4;
const isShort = (n) => String(n).length <= 9;

/** exact gives a decimal or fraction from the server as a decimal if that ends. */
export const exact = (text) => toText(parse(text));

/** nearly gives "≈ 0.4667" for a fraction with no decimal form, and else false. */
export const nearly = (text) => exact(text).includes('/') && `≈ ${Number(toFloat(parse(text)).toPrecision(4))}`;

/** plain gives a number that the server may have rounded to a float. */
export const plain = (n) => (isShort(n) ? String(n) : `≈ ${Number(n.toPrecision(4))}`);

/** degreeText takes an object with a fraction, or else with lower and upper. */
export function degreeText({fraction, lower, upper}) {
  if (fraction) return exact(fraction);
  const bound = (n, round, none) => (n === undefined ? none : isShort(n) ? n : round(n * places) / places);
  return `${bound(lower, Math.floor, '−∞')} to ${bound(upper, Math.ceil, '∞')}`;
}

export const degree = (found) => h('span.degree', degreeText(found), found.fraction && nearly(found.fraction) && h('small', ` ${nearly(found.fraction)}`));

/** bar is filled up to what is proven, and hatched from there to the upper bound. */
export function bar({value, lower = value, upper = value}) {
  const width = (share) => ({style: {width: `${100 * share}%`}});
  return h('span.bar', {'aria-hidden': true}, h('span.proven', width(lower)), upper > lower && h('span.possible', width(upper - lower)));
}

/** ranking is a table of rows with names and a degree. action may give each row a button. */
export function ranking(rows, titles, action) {
  const body = h('tbody');
  const more = paged(body, rows, (row) => h('tr',
    (row.names ?? [row.name]).map((name) => h('th', {scope: 'row'}, name)),
    h('td.bar-cell', bar(row)), h('td.figure', degree(row)), action && h('td.action', action(row))), 50);
  const head = h('tr', titles.map((title) => h('th', title)), h('th', {colspan: action ? 3 : 2}, 'Degree'));
  return [h('table.ranking', h(titles.length > 1 ? 'thead' : 'thead.unseen', head), body), more];
}
