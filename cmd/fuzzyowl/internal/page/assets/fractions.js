// Exact numbers. The server writes them as decimals or fractions; floats serve only to place things on the screen.

/** parse reads "0.7", "-3" or "7/15". */
export function parse(text) {
  const [top, bottom = '1'] = text.split('/');
  const [whole, decimals = ''] = top.split('.');
  return reduced(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
}

function reduced(n, d) {
  let [a, b] = [n < 0n ? -n : n, d < 0n ? -d : d];
  while (b) [a, b] = [b, a % b];
  if (d < 0n) a = -a;
  return {n: n / a, d: d / a};
}

export const add = (a, b) => reduced(a.n * b.d + b.n * a.d, a.d * b.d);
export const subtract = (a, b) => reduced(a.n * b.d - b.n * a.d, a.d * b.d);
export const multiply = (a, b) => reduced(a.n * b.n, a.d * b.d);
export const divide = (a, b) => reduced(a.n * b.d, a.d * b.n);
export const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));

export function toFloat({n, d}) {
  const quotient = Number(n) / Number(d);
  return Number.isNaN(quotient) ? Number((n * 10n ** 18n) / d) / 1e18 : quotient;
}

/** toText gives a decimal if that ends, and else a fraction. */
export function toText({n, d}) {
  let [rest, twos, fives] = [d, 0, 0];
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  if (rest !== 1n) return `${n}/${d}`;
  const places = Math.max(twos, fives);
  const digits = String(((n < 0n ? -n : n) * 10n ** BigInt(places)) / d).padStart(places + 1, '0');
  return (n < 0n ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

/** degreeAt evaluates a curve's points at x. Of the three points of a jump, the middle one is the degree there. */
export function degreeAt(points, x) {
  const next = points.findIndex((point) => compare(point.x, x) >= 0);
  if (next < 0) return points.at(-1).y;
  const [from, to] = [points[next - 1], points[next]];
  if (compare(to.x, x) === 0) return points[next + 1] && compare(points[next + 1].x, x) === 0 ? points[next + 1].y : to.y;
  if (!from) return to.y;
  return add(from.y, multiply(subtract(to.y, from.y), divide(subtract(x, from.x), subtract(to.x, from.x))));
}
