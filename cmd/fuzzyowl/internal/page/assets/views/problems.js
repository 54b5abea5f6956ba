// The validator's findings.

import {h, put} from '../dom.js';
import {about, session, setOption} from '../session.js';
import {button, choice, heading, searchBox} from '../widgets/controls.js';
import {findingList} from '../widgets/findings.js';
import {attempt, empty, loadInto, notice} from '../widgets/notices.js';
import {baseName, count, thousands} from '../words.js';

const filters = {
  all: {title: 'All', holds: () => true},
  errors: {title: 'Errors', holds: (found) => found.severity === 'error'},
  warnings: {title: 'Warnings', holds: (found) => found.severity === 'warning'},
  dropped: {title: 'Left out', holds: (found) => found.dropped},
};

export function problemsView({doc, signal}) {
  if (!doc.errors && !doc.warnings) {
    const labels = doc.fuzzy_labels ? `, and so ${doc.fuzzy_labels === 1 ? 'is its fuzzy label' : `are its ${thousands(doc.fuzzy_labels)} fuzzy labels`}` : '';
    return h('section.view', heading('Problems'), empty('check', 'No problems', `The syntax of ${baseName(doc.name)} is sound${labels}.`));
  }
  return h('section.view',
    heading('Problems', `${count(doc.errors, 'error')} and ${count(doc.warnings, 'warning')} in ${baseName(doc.name)}`),
    loadInto(h('.stack'), 'Loading the findings…', async () => problemList(doc, await about('/problems', {signal}))));
}

function problemList(doc, problems) {
  const errorsFirst = [...problems.filter(filters.errors.holds), ...problems.filter(filters.warnings.holds)];
  const list = h('.card.flush');
  let [filter, text] = ['all', ''];
  function draw() {
    const shown = errorsFirst.filter((found) => filters[filter].holds(found) && `${found.message} ${found.code}`.toLowerCase().includes(text));
    put(list, shown.length ? findingList(shown) : h('p.none', 'No finding matches.'));
  }
  draw();
  const choices = Object.entries(filters).map(([key, {title, holds}]) => [key, `${title} ${thousands(problems.filter(holds).length)}`]);
  return [
    advice(doc, problems),
    h('.toolbar',
      choice({name: 'severity', label: 'Show', choices: Object.fromEntries(choices), value: filter, onchange: (key) => draw(filter = key)}),
      searchBox({id: 'problem-search', placeholder: 'Filter by text or code', oninput: ({target}) => draw(text = target.value.toLowerCase())})),
    list,
  ];
}

function advice(doc, problems) {
  const hasFaultyLabel = problems.some((found) => found.severity === 'error' && found.message.startsWith('in the label of'));
  return [
    hasFaultyLabel && !doc.keep_going && notice('info', 'A faulty label stops all queries. ', h('a', {href: '#annotate'}, 'Correct it in Annotate'), ', or ',
      button({id: 'keep-going', text: 'go on without the faulty labels', look: 'link', onclick: () => attempt(() => setOption('keep_going', true))}), '.'),
    session.source.kind !== 'served' && problems.some((found) => found.code === 'missing-import') &&
      notice('info', 'A file that is opened in the browser has no folder, so its imports are not read. Run ', h('code', 'fuzzyowl serve FILE'), ' to read them.'),
    doc.name !== session.base.name && notice('info', `Lines in ${baseName(doc.name)} are those of the edited text, which `, h('a', {href: '#convert'}, 'Convert'), ' shows.'),
  ];
}
