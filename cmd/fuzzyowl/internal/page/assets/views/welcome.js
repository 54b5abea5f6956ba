// What the page shows while nothing is open.

import {h} from '../dom.js';
import {chooseFile, openSource} from '../opening.js';
import {session} from '../session.js';
import {button, icon} from '../widgets/controls.js';
import {baseName} from '../words.js';

export function welcomeView() {
  const {served, examples = [], version} = session.status ?? {};
  return h('section.view.welcome',
    h('h1', 'To what degree does it hold?'),
    h('p.lead', 'Check a fuzzy ontology, see its membership functions, ask for exact degrees, and annotate it without typing XML.'),
    h('.drop-zone', icon('upload'),
      h('h2', 'Drop an ontology here'),
      h('p', 'RDF/XML, OWL/XML, Turtle, functional or Manchester syntax, or fuzzyDL'),
      h('.actions',
        button({id: 'choose-file', text: 'Choose a file', look: 'primary', onclick: chooseFile}),
        served && button({id: 'open-served', text: `Back to ${baseName(served.name)}`, onclick: () => openSource({kind: 'served', name: served.name})}))),
    h('p.aside', 'Working in Protégé? Run ', h('code', 'fuzzyowl serve FILE'), ', and this page follows each save and reads the imports too.'),
    h('h2.section-title', 'Or try an example'),
    h('.examples', examples.map(({name, title, about}) =>
      h('button.card.example', {'data-example': name, onclick: () => openSource({kind: 'example', name})},
        h('strong', title), h('span', about), h('code', name)))),
    version && h('p.aside', `fuzzyowl ${version}`));
}
