// Axioms as their author wrote them, with their degrees and places.

import {h} from '../dom.js';
import {place} from '../words.js';
import {paged} from './controls.js';
import {plain} from './degrees.js';

/** highlighted tints the constructors and numbers of an axiom in functional syntax or fuzzyDL. */
export function highlighted(text) {
  const isFuzzyDL = text.startsWith('(');
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[()\s]+|[^()\s"]+|"/gs) ?? [];
  return h('code.axiom', tokens.map((token, i) => {
    if (/^"|^-?[\d.]+(\/\d+)?$/.test(token)) return h('span.literal', token);
    const isHead = isFuzzyDL ? tokens[i - 1]?.endsWith('(') : tokens[i + 1]?.startsWith('(');
    return isHead ? h('span.keyword', token) : token;
  }));
}

export function citationList(citations) {
  const list = h('ul.citations');
  return [list, paged(list, citations, citation, 30)];
}

function citation(cited) {
  // A label's XML is hard to read, and its meaning is not.
  const text = cited.axiom.startsWith('label of ') ? cited.fuzzydl : cited.axiom;
  return h('li', {title: text === cited.axiom ? cited.fuzzydl : cited.axiom},
    h('span.stated', highlighted(text), cited.degree !== undefined && h('span.chip.accent', `degree ${plain(cited.degree)}`)),
    cited.file && h('span.place', place({...cited, column: 0})));
}
