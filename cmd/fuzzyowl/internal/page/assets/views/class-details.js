// One class: its place in the hierarchy, its ranked instances and its axioms.

import {parameters} from '../api.js';
import {h, pause} from '../dom.js';
import {about, session} from '../session.js';
import {citationList} from '../widgets/citations.js';
import {button, paged} from '../widgets/controls.js';
import {degreeText, ranking} from '../widgets/degrees.js';
import {loadInto, notice} from '../widgets/notices.js';
import {count, sentence} from '../words.js';
import {askElsewhere} from './ask.js';

const mostInstances = 25;
// Holding an arrow key passes over many classes, and none of those should cost a query.
const lingering = 60;

export function classDetails(node, goTo, signal) {
  const spelling = node.spelling ?? node.name;
  const stated = pause(lingering, signal).then(() => about(`/class${parameters({name: node.name})}`, {signal}));
  const description = h('.description');
  stated.then(({iri, labels = [], comments = []}) =>
    description.append(...[iri && h('p.iri', iri), ...[...labels.filter((text) => text !== node.name), ...comments].map((text) => h('p', text))].filter(Boolean)), () => {});
  const relatives = (title, edges) => {
    const list = h('.relatives');
    const more = paged(list, edges, ({node: other, degree}) => h('button.relative', {onclick: () => goTo(other)},
      other.name, degree && degree.fraction !== '1' && h('span.chip.accent', degreeText(degree))), 24);
    return edges.length > 0 && [h('dt', title), h('dd', list, more)];
  };
  return [
    h('h2.class-name', node.name),
    description,
    node.unsatisfiable && notice('error', 'This class is unsatisfiable: nothing can belong to it to any degree. ',
      button({text: 'Show why', look: 'link', onclick: () => askElsewhere(`(max-sat? ${spelling})`, {why: true})})),
    h('dl.facts-table.kin',
      relatives('Equal to', node.equals.map((equal) => ({node: equal}))), relatives('Directly under', node.supers), relatives('Directly above', node.subs)),
    session.doc.individuals > 0 && [h('h3', 'Instances'), loadInto(h('', {id: 'class-instances'}), 'Ranking the individuals…', () => instances(spelling, signal))],
    loadInto(h('', {id: 'class-axioms'}), 'Loading the axioms…', async () => axioms(await stated)),
  ];
}

async function instances(spelling, signal) {
  const query = `(all-instances? ${spelling})`;
  await pause(lingering, signal);
  const answer = await about('/ask', {json: {query, top: mostInstances + 1}, signal});
  if (answer.status === 'inconsistent') return h('p.none', 'An inconsistent ontology ranks no individual.');
  const found = answer.instances ?? [];
  const why = ({name}) => button({text: 'Why?', look: 'link', 'aria-label': `Why ${name}?`, onclick: () => askElsewhere(query, {whyOf: name})});
  return [
    answer.status !== 'exact' && notice('warning', sentence(answer.error ?? answer.stopped ?? 'stopped at a limit')),
    found.length ? ranking(found.slice(0, mostInstances), ['Individual'], why)
      : answer.status === 'exact' && h('p.none', 'No individual is known to belong to it above degree 0.'),
    found.length > mostInstances && h('.more', button({text: `These are the best ${mostInstances}; rank all`, look: 'small', onclick: () => askElsewhere(query)})),
  ];
}

function axioms(stated) {
  const rest = (n) => n > 0 && h('p.none', `And ${count(n, 'more axiom')}.`);
  return [
    h('h3', 'Axioms'),
    stated.axioms.length ? citationList(stated.axioms) : h('p.none', 'No axiom is about this class itself.'), rest(stated.axioms_left_out),
    stated.uses.length > 0 && [h('h3', 'Used in'), citationList(stated.uses), rest(stated.uses_left_out)],
  ];
}
