// The validator's findings, each with its line of the source.

import {h} from '../dom.js';
import {place, sentence} from '../words.js';
import {icon, paged} from './controls.js';

export function findingList(findings) {
  const list = h('ul.findings');
  return h('', list, paged(list, findings, finding, 50));
}

function finding(found) {
  return h(`li.finding.${found.severity}`,
    icon(found.severity === 'error' ? 'error' : 'problems'),
    h('',
      h('p.message', h('span.unseen', `${found.severity}: `), sentence(found.message)),
      found.hint && h('p.hint', sentence(found.hint.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1)))),
      found.source && sourceLine(found),
      h('p.facts',
        found.file && !found.file.startsWith('<') && h('span', {title: found.file}, place(found)),
        h('code', found.code),
        found.dropped && h('span.chip.warning', 'left out or approximated'))));
}

function sourceLine({line, source: {before, after}}) {
  const [word] = after.match(/^.[^\s()<>]*/u) ?? [''];
  return h('pre.source', h('span.number', line), h('span', before, h('mark', word || ' '), after.slice(word.length)));
}
