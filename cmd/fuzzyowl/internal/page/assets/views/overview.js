// The document at a glance: its sizes, whether it is consistent, and how it is read.

import {h} from '../dom.js';
import {about, session, setOption} from '../session.js';
import {highlighted} from '../widgets/citations.js';
import {button, checkbox, heading} from '../widgets/controls.js';
import {attempt, loadInto, notice} from '../widgets/notices.js';
import {baseName, count, duration, logics, sentence, syntaxes, thousands} from '../words.js';
import {askElsewhere} from './ask.js';

export function overviewView({doc, signal}) {
  const figures = {
    Classes: doc.classes, Individuals: doc.individuals, 'Object properties': doc.object_properties,
    'Data properties': doc.data_properties, Axioms: doc.axioms, ...doc.syntax !== 'fdl' && {'Fuzzy labels': doc.fuzzy_labels},
  };
  return h('section.view.overview',
    heading(baseName(doc.name), doc.comments?.[0]),
    h('.stack', health(doc), doc.usable && loadInto(h('', {id: 'consistency'}), 'Checking consistency…', () => consistency(signal))),
    h('dl.figures', Object.entries(figures).map(([title, n]) => h('.card', h('dt', title), h('dd', thousands(n))))),
    h('.pair', h('.card', h('h2', 'How it is read'), facts(doc), doc.syntax !== 'fdl' && options(doc)), h('.card', h('h2', 'Where to start'), starts(doc))));
}

function health(doc) {
  const link = h('a', {href: '#problems'}, 'See the problems');
  if (doc.errors) return notice('error', h('b', `${count(doc.errors, 'error')}.`), ' Queries need a sound file. ', link);
  if (doc.dropped) return notice('warning', h('b', `${count(doc.dropped, 'part')} left out or approximated.`), ' Answers are about the rest. ', link);
  return doc.warnings > 0 && notice('warning', h('b', `${count(doc.warnings, 'warning')}.`), ' ', link);
}

async function consistency(signal) {
  const answer = await about('/ask', {json: {query: '(sat?)'}, signal});
  if (answer.status === 'exact') return notice('good', h('b', 'Consistent.'), ` A model was found in ${duration(answer.seconds)}.`);
  if (answer.status === 'unknown') return notice('warning', h('b', 'Consistency is not known.'), ' ', sentence(answer.error ?? answer.stopped ?? 'stopped at a limit'));
  return notice('error', h('b', 'Inconsistent.'), ' No model satisfies all the axioms. ',
    button({id: 'why-inconsistent', text: 'Show why', look: 'link', onclick: () => askElsewhere('(sat?)', {why: true})}));
}

function facts(doc) {
  const rows = {
    File: session.source.kind === 'served' && session.source.name,
    IRI: doc.iri,
    Syntax: syntaxes[doc.syntax],
    Logic: logics[doc.logic] + (doc.logic_forced ? ', chosen by --logic' : ''),
    Expressivity: doc.expressivity,
    Names: doc.unique_names ? 'Each denotes a different individual' : 'Two may denote one individual',
    Imports: doc.imports?.join(', '),
  };
  return h('dl.facts-table', Object.entries(rows).map(([title, text]) => text && [h('dt', title), h('dd', text)]));
}

function options(doc) {
  const option = (name, text, hint) =>
    checkbox(text, {id: name, checked: doc[name], onchange: ({target}) => attempt(async () => {
      await setOption(name, target.checked).finally(() => (target.checked = doc[name]));
    })}, hint);
  return h('.options',
    option('as_plugin', 'Read it as the Protégé plug-in does', 'Names are unique, and data properties are functional.'),
    option('keep_going', 'Leave out faulty labels', 'Each gets a warning, and answers are about the rest.'));
}

function starts(doc) {
  const link = (name, title, text) => h('a.start', {href: `#${name}`}, h('b', title), h('span', text));
  const queries = doc.usable ? doc.query_texts.slice(0, 4) : [];
  return [
    h('.starts',
      link('classes', 'Browse the classes', 'The graded hierarchy, with each class’s axioms and instances'),
      link('datatypes', 'See the membership functions', 'With each individual’s value marked'),
      link('ask', 'Ask a question', 'Get the exact degree, and the axioms behind it'),
      link('annotate', 'Annotate it', 'Define datatypes and concepts, and grade axioms')),
    queries.length > 0 && [h('h3', 'Queries in the file'), h('.queries', queries.map((text) => h('button.query', {onclick: () => askElsewhere(text)}, highlighted(text))))],
  ];
}
