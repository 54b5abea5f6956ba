// The model behind an answer: a card for each element, with links that lead to the others.

import {h} from '../dom.js';
import {paged} from '../widgets/controls.js';
import {bar, degree} from '../widgets/degrees.js';
import {notice} from '../widgets/notices.js';
import {count, sentence} from '../words.js';

const elementsInPage = 12;

export function witness({model, query, status, stopped}) {
  if (!model) return notice('info', stopped ? sentence(stopped) : 'This answer comes with no model.');
  const title = (index) => model.elements[index].names.join(' = ') || `unnamed #${index}`;
  const cards = new Map();
  const grid = h('.elements');

  function visit(index) {
    while (!cards.has(index)) more.firstChild.click();
    cards.get(index).focus();
  }

  function card(index) {
    const {names, concepts, data, links, continues} = model.elements[index];
    const row = (content, found) => h('tr', h('th', {scope: 'row'}, content), h('td.bar-cell', bar(found)), h('td.figure', degree(found)));
    const rows = [
      ...concepts.map((found) => row(found.name, found)),
      ...data.map((found) => row([h('span.role', `${found.property} = `), found.literal], found)),
      ...links.map((found) => row([h('span.role', `${found.role} → `), h('button.button.link', {onclick: () => visit(found.target)}, title(found.target))], found)),
    ];
    cards.set(index, h(names.length ? '.element' : '.element.unnamed', {tabindex: -1},
      h('h4', title(index)), rows.length ? h('table.ranking', h('tbody', rows)) : h('p.none', 'In no class.'), continues && h('p.none', 'Its chain of successors goes on without end.')));
    return cards.get(index);
  }

  // The individuals that the query mentions come first.
  const words = new Set(query.split(/[\s()"]+/));
  const isMentioned = (index) => Number(model.elements[index].names.some((name) => words.has(name)));
  const more = paged(grid, [...model.elements.keys()].sort((a, b) => isMentioned(b) - isMentioned(a)), card, elementsInPage);
  return h('.witness',
    h('h3', model.infinite ? 'The beginning of an infinite model' : `A model with ${count(model.elements.length, 'element')}`),
    h('p.caption', status === 'exact' ? 'It reaches the answer, or comes close where no model does.' : 'It is the best that was found before the limit.',
      ' Its other degrees are one choice of many, and what is not listed is 0.'),
    model.variables.length > 0 && h('dl.facts-table.shown', model.variables.map((variable) => [h('dt', variable.name), h('dd', degree(variable))])),
    grid, more);
}
