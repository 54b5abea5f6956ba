// The form that gives an axiom a degree.

import {parameters} from '../api.js';
import {h, latest, pause, put} from '../dom.js';
import {about} from '../session.js';
import {highlighted} from '../widgets/citations.js';
import {button, field, searchBox, textInput} from '../widgets/controls.js';
import {loadInto} from '../widgets/notices.js';
import {count} from '../words.js';

/** gradingForm keeps its place in state, and hands apply each edit. */
export function gradingForm(state, signal, apply, fault) {
  const [list, controls] = [h('.gradables', {id: 'gradables'}), h('.grading')];
  const next = latest(signal);

  function load() {
    const turn = next();
    loadInto(list, 'Finding axioms…', async () => {
      await pause(80, turn);
      const {axioms, left_out: more} = await about(`/axioms${parameters({search: state.search ?? ''})}`, {signal: turn});
      choose(axioms.find((axiom) => axiom.id === state.chosen));
      if (!axioms.length) return h('p.none', state.search ? 'No axiom holds all these words.' : 'The ontology has no assertion or inclusion to grade.');
      // A repeated axiom is graded as one.
      const distinct = [...new Map(axioms.map((axiom) => [axiom.id, axiom])).values()];
      return [h('', {role: 'radiogroup', 'aria-label': 'Axioms'}, distinct.map(row)), more > 0 && h('p.none', `And ${count(more, 'more axiom')}. Search to narrow the list.`)];
    });
  }

  const row = (axiom) => h('label',
    h('input', {type: 'radio', name: 'axiom', checked: axiom.id === state.chosen, onchange: () => choose(axiom)}),
    highlighted(axiom.axiom),
    axiom.faulty ? h('span.chip.error', 'faulty') : axiom.degree && h('span.chip.accent', axiom.degree));

  let submit;

  function choose(axiom) {
    submit = null;
    if (!axiom) return put(controls, h('p.none', 'Choose an axiom. Assertions and inclusions take a degree, and hold to degree 1 without one.'));
    state.chosen = axiom.id;
    const value = axiom.degree ?? '1';
    const text = textInput({id: 'degree', value, inputmode: 'decimal', oninput: () => Number.isNaN(Number(text.value)) || (slider.value = text.value)});
    const slider = h('input', {type: 'range', min: 0, max: 1, step: 0.01, value, 'aria-label': 'Degree', oninput: () => (text.value = slider.value)});
    const send = (edit, detail) => apply({edit: {kind: 'axiom', axiom: axiom.id, ...edit}, title: axiom.axiom, detail});
    submit = () => send({numbers: [text.value]}, `degree ${text.value.trim()}`);
    put(controls, field('It holds to at least', text), slider,
      button({id: 'apply', type: 'submit', text: 'Set the degree', look: 'primary'}),
      (axiom.degree || axiom.faulty) && button({id: 'remove-degree', text: 'Remove it', onclick: () => send({remove: true}, 'degree removed')}));
  }

  load();
  return h('.fields',
    searchBox({id: 'axiom-search', placeholder: 'Search the axioms by their names', value: state.search ?? '', oninput: ({target}) => load(state.search = target.value)}),
    list,
    h('form', {onsubmit(event) {
      event.preventDefault();
      submit?.();
    }}, controls), fault);
}
