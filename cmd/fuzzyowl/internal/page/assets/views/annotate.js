// Annotating: a form for each kind of label, the labels that there are, and the edits so far.

import {h, keepingFocus, put, wasCancelled} from '../dom.js';
import {about, addEdit, session, shared} from '../session.js';
import {button, choice, heading, paged} from '../widgets/controls.js';
import {findingList} from '../widgets/findings.js';
import {attempt, empty, linkButton, loadInto, notice, toast} from '../widgets/notices.js';
import {count, logics, sentence} from '../words.js';
import {editsCard} from './edits.js';
import {gradingForm} from './grading.js';
import {describe, editOf, labelForm, newDraft} from './label-forms.js';
import {labelPreview} from './label-preview.js';

const kinds = {datatype: 'Datatype', modifier: 'Modifier', concept: 'Concept', role: 'Property', axiom: 'Axiom', ontology: 'Logic'};

// A datatype has one label, be it a modifier's.
const slotOf = (kind) => (kind === 'modifier' ? 'datatype' : kind);

const logicHints = {
  lukasiewicz: '“a and b” is max(a + b − 1, 0). Evidence wears off along a chain of axioms.',
  zadeh: '“a and b” is min(a, b), and “not a” is 1 − a. An inclusion holds fully or not at all.',
  goedel: '“a and b” is min(a, b), and “not a” is 0 unless a is 0.',
  classical: 'Every degree is 0 or 1, as in plain OWL.',
};

export function annotateView({doc, signal, memory}) {
  memory.kind ??= 'datatype';
  memory.drafts ??= {};
  const labelsCard = h('.card', {hidden: true});
  const work = loadInto(h('.stack'), 'Loading the labels…', async () => {
    try {
      const [stated, names] = await Promise.all([about('/labels', {signal}), shared('/names')]);
      return workArea(stated, names, labelsCard, {doc, signal, memory});
    } catch (error) {
      if (error.status !== 409) throw error;
      return empty('problems', 'This file cannot be annotated yet', sentence(error.message), linkButton('#problems', 'See the problems'));
    }
  });
  return h('section.view.wide',
    heading('Annotate', 'Add Fuzzy OWL 2 labels without typing XML. Everything else in the ontology is kept.'),
    h('.workshop', work, h('.stack', editsCard(doc, memory), labelsCard)));
}

function workArea({labels, bounds, problems}, names, labelsCard, {doc, signal, memory}) {
  const panel = h('.panel');
  const fault = h('', {id: 'edit-fault'});
  let applying = false;

  async function apply(entry) {
    if (applying) return;
    applying = true;
    put(fault);
    memory.focused = document.activeElement.id;
    try {
      await addEdit(entry);
      toast(`${entry.title}: ${entry.detail}`, 'good');
    } catch (error) {
      if (!wasCancelled(error)) put(fault, notice('error', sentence(error.message)));
    }
    applying = false;
  }

  const submitting = (entry) => ({onsubmit(event) {
    event.preventDefault();
    apply(entry());
  }});

  function definitionPanel(kind) {
    const draft = memory.drafts[kind] ??= newDraft(kind);
    const preview = labelPreview(draft, names, signal);
    const submit = button({id: 'apply', type: 'submit', look: 'primary'});
    const retitle = () => {
      const exists = labels.some(({edit}) => slotOf(edit.kind) === slotOf(kind) && edit.name === draft.name.trim());
      submit.textContent = exists ? `Replace the label of ${draft.name.trim()}` : `Define the ${kinds[kind].toLowerCase()}`;
    };
    retitle();
    const form = labelForm(draft, names, bounds, () => {
      put(fault);
      retitle();
      preview.update();
    });
    return h('.definition',
      h('form.fields', submitting(() => ({edit: editOf(draft), title: draft.name.trim(), detail: describe(editOf(draft))})), form, fault, submit),
      preview.element);
  }

  function logicPanel() {
    let logic = doc.logic;
    const choices = Object.fromEntries(Object.entries(logics).map(([name, title]) => [name, [h('b', title), h('small', logicHints[name])]]));
    return h('form.fields', submitting(() => ({edit: {kind: 'ontology', type: logic}, title: 'Logic', detail: logics[logic]})),
      doc.logic_forced && notice('warning', 'The server was started with --logic, which overrides this label here. The download will carry it all the same.'),
      choice({name: 'logic', label: 'Logic', look: 'option-cards', choices, value: logic, onchange: (name) => (logic = name)}),
      fault, button({id: 'apply', type: 'submit', text: 'Set the logic', look: 'primary'}));
  }

  function draw() {
    const {kind} = memory;
    put(fault);
    put(panel, kind === 'ontology' ? logicPanel() : kind === 'axiom' ? gradingForm(memory.grading ??= {}, signal, apply, fault) : definitionPanel(kind));
  }

  function change({edit}) {
    memory.drafts[edit.kind] = newDraft(edit.kind, edit);
    document.getElementById(`kind-${memory.kind = edit.kind}`).checked = true;
    draw();
    document.getElementById('label-name').focus();
  }

  // An edit makes a new view, which takes up the focus where the old one had it.
  requestAnimationFrame(() => {
    const {focused} = memory;
    delete memory.focused;
    if (focused && document.activeElement.id === 'main') (document.getElementById(focused) ?? document.getElementById(`kind-${memory.kind}`))?.focus();
  });
  draw();
  showLabels(labelsCard, labels, change);
  return [
    forewarning(doc, problems),
    h('.card.flush', choice({name: 'kind', label: 'Kind of label', look: 'tab-strip', choices: kinds, value: memory.kind, onchange: (kind) => keepingFocus(() => draw(memory.kind = kind))}), panel),
  ];
}

/** forewarning says, before the first edit, what editing does to the file as a whole. */
function forewarning(doc, problems) {
  const lost = problems.filter((found) => found.dropped);
  const translated = session.base.syntax === 'fdl';
  return [
    translated && notice('info', 'Labels belong to OWL, so an edit translates this fuzzyDL file to Fuzzy OWL 2. The result has no comments or queries, and can be downloaded as fuzzyDL again.'),
    !translated && !doc.fuzzy_labels && !doc.logic_forced &&
      notice('info', 'This ontology has no fuzzy label, so it is classical. With its first label it is read under Łukasiewicz logic, unless you set another.'),
    lost.length > 0 && notice('warning', h('details', {id: 'edit-losses'},
      h('summary', `${count(lost.length, 'part')} of the file cannot be carried into the edited ontology.`), findingList(lost))),
  ];
}

function showLabels(card, labels, change) {
  const list = h('ul.entries', {id: 'labels'});
  const remove = ({kind, name}) => attempt(() => addEdit({edit: {kind, name, remove: true}, title: name, detail: 'label removed'}));
  const more = paged(list, labels.toSorted((a, b) => b.faulty - a.faulty), (label) => h('li',
    h('button.what', {disabled: label.imported, title: label.imported ? 'Change it in the import' : 'Change this label', onclick: () => change(label)},
      h('b', label.edit.name, label.faulty && h('span.chip.error', 'faulty'), label.imported && h('span.chip', 'imported')),
      h('span', `${kinds[label.edit.kind]} · ${describe(label.edit)}`)),
    !label.imported && button({icon: 'close', label: `Remove the label of ${label.edit.name}`, look: 'quiet.small', onclick: () => remove(label.edit)})), 12);
  put(card, h('h2', 'Labels in the ontology'), list, more).hidden = !labels.length;
}
