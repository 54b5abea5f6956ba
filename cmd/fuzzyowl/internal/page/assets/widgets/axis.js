// The horizontal axis of a plot: which part of it to show, and where to mark it.

import {parse, toFloat} from '../fractions.js';

/** ticks gives round values between low and high, about as many as wanted, as exact decimals. */
export function ticks(low, high, wanted) {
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

/** A value this many widths away from the shapes is left off the axis, or it would squeeze them into a corner. */
const reach = 1.5;

/** extent gives the ends of the axis. It holds the corners and the values near them or, if whole, the bounds and all values. */
export function extent(plot, corners, values, whole) {
  const [min, max] = [toFloat(parse(plot.min)), toFloat(parse(plot.max))];
  let [first, last] = corners.length ? [toFloat(corners[0]), toFloat(corners.at(-1))] : [min, max];
  const far = whole || first === last ? Infinity : reach * (last - first);
  const near = values.map(toFloat).filter((x) => x >= first - far && x <= last + far);
  [first, last] = [Math.min(first, ...near), Math.max(last, ...near)];
  const room = (last - first || Math.abs(first) || 1) * 0.15;
  // An open end has no stated bound, but a shoulder needs room there to show that it stays level.
  let low = !plot.open?.min && (whole || first - 2 * room <= min) ? Math.min(min, first) : first - room;
  const high = !plot.open?.max && (whole || last + 2 * room >= max) ? Math.max(max, last) : last + room;
  // A bound that the file leaves out is far below 0, which should not make a positive quantity seem to go there.
  if (!whole && first >= 0 && !plot.open?.min) low = Math.max(low, 0);
  return high > low ? [low, high] : [low - room, high + room];
}
