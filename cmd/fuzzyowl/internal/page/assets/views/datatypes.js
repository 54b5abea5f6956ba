// The fuzzy datatypes of each feature, with the individuals' values, and the modifiers.

import {h, put} from '../dom.js';
import {about} from '../session.js';
import {checkbox, heading, paged, searchBox} from '../widgets/controls.js';
import {exact, nearly} from '../widgets/degrees.js';
import {empty, linkButton, loadInto, notice} from '../widgets/notices.js';
import {curveName, plotFigure, swatch} from '../widgets/plot.js';
import {count, thousands} from '../words.js';

export function datatypesView({doc, signal, memory}) {
  return loadInto(h('section.view.wide'), 'Loading the plots…', async () => {
    const plots = await about('/plots', {signal});
    const partial = !doc.usable && notice('warning', 'The file has errors, so what is faulty is missing here. ', h('a', {href: '#problems'}, 'See the problems'));
    if (!plots.length) {
      return [heading('Datatypes and modifiers'), partial, empty('datatypes', 'No fuzzy datatypes yet',
        'A fuzzy datatype gives each number a degree, such as how cheap a price is.', linkButton('#annotate', 'Define one'))];
    }
    const cards = h('.stack');
    const draw = () => {
      const wanted = (memory.search ?? '').toLowerCase();
      const shown = plots.filter((plot) => [plot.feature ?? '', ...plot.curves.map(curveName)].some((name) => name.toLowerCase().includes(wanted)));
      const grid = h('.plots');
      put(cards, partial, grid, paged(grid, shown, (plot) => plotCard(plot, memory.whole), 24), !shown.length && h('p.none', 'No feature or datatype matches.'));
    };
    draw();
    return [
      heading('Datatypes and modifiers', 'Point at a plot, or step through it with the arrow keys, to read exact degrees.',
        checkbox('Whole range', {id: 'whole-range', checked: Boolean(memory.whole), onchange: ({target}) => draw(memory.whole = target.checked)}),
        (plots.length > 4 || memory.search) && searchBox({id: 'plot-search', placeholder: 'Filter by name', value: memory.search ?? '', oninput: ({target}) => draw(memory.search = target.value)})),
      cards,
    ];
  });
}

function plotCard(plot, whole) {
  const [title, subtitle] = {
    feature: [plot.feature, `${count(plot.curves.length, 'datatype')} · ${count(plot.value_count, 'value')}`],
    datatype: [plot.curves.length > 1 ? `Datatypes from ${plot.min} to ${plot.max}` : curveName(plot.curves[0]), 'not applied to a feature'],
    modifier: ['Modifiers', 'from a degree to the modified degree'],
  }[plot.kind];
  return h('article.card.plot-card', {'data-feature': plot.feature},
    h('header', h('h2', title), h('span', subtitle)), plotFigure(plot, {whole}), plot.values.length > 0 && valueTable(plot));
}

function valueTable({feature, curves, values, value_count: total}) {
  const body = h('tbody');
  const more = paged(body, values, ({individual, value, degrees}) => h('tr', h('th', {scope: 'row'}, individual), h('td', value),
    degrees.map((degree) => h(degree === '0' ? 'td.zero' : 'td', {title: nearly(degree)}, exact(degree)))), 50);
  return h('details.values', {open: values.length <= 8},
    h('summary', values.length < total ? `An even sample of ${thousands(values.length)} of the ${thousands(total)} values` : 'Values and their degrees'),
    h('.scrolling', h('table',
      h('thead', h('tr', h('th', 'Individual'), h('th', feature), curves.map((curve, i) => h('th', swatch(i), curveName(curve))))), body)),
    more);
}
