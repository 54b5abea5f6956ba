// A text with line numbers. The browser lays out only the pieces on the screen, so a long text is quick, and can still be searched.

import {h} from '../dom.js';

const linesInPiece = 250;
const lineHeight = 19;
const longestLine = 5000;

export function listing(text, label) {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/).map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)} …` : line));
  const widest = lines.reduce((most, line) => Math.max(most, line.length + 3 * (line.split('\t').length - 1)), 0);
  const gutter = String(lines.length).length + 3;
  const pieces = [];
  for (let start = 0; start < lines.length; start += linesInPiece) {
    const piece = lines.slice(start, start + linesInPiece);
    pieces.push(h('.piece', {style: {height: `${piece.length * lineHeight}px`, width: `${widest + gutter + 3}ch`}},
      h('pre.numbers', {'aria-hidden': true, style: {width: `${gutter}ch`}}, piece.map((_, i) => start + i + 1).join('\n')),
      h('pre.lines', piece.join('\n'))));
  }
  return h('.listing', {tabindex: 0, role: 'region', 'aria-label': label, style: {lineHeight: `${lineHeight}px`}}, pieces);
}
