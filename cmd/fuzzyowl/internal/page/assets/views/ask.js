// Questions on the left, answers on the right.

import {h, put} from '../dom.js';
import {session, shared} from '../session.js';
import {highlighted} from '../widgets/citations.js';
import {completing} from '../widgets/completion.js';
import {button, field, heading, paged} from '../widgets/controls.js';
import {empty, loadInto, notice, unusable} from '../widgets/notices.js';
import {answerCard} from './answer.js';
import {gap, offers, queryForm} from './query-forms.js';

const mostAnswers = 20;

/** askElsewhere goes to this view and asks. why explains the answer, and whyOf one individual of a ranking. */
export function askElsewhere(query, options) {
  (session.memory.ask ??= {}).handed = {query, ...options};
  location.hash = 'ask';
}

export function askView(context) {
  const {doc, signal} = context;
  if (!doc.usable) return h('section.view', heading('Ask'), unusable(doc, 'You can ask'));
  const view = h('section.view.wide');
  return loadInto(view, 'Loading the names…', async () => {
    const names = await shared('/names');
    signal.throwIfAborted();
    return desk(view, offers(names), context);
  });
}

function desk(view, offer, {doc, signal, memory}) {
  memory.entries ??= [];
  const fault = h('');
  const answers = h('.stack', {id: 'answers', 'aria-live': 'polite'});
  const text = h('textarea.query-text', {
    id: 'query', rows: 3, spellcheck: 'false', autocapitalize: 'off', value: memory.text ?? '',
    oninput: () => setText(text.value),
    onkeydown(event) {
      if (event.key === 'Enter' && !event.shiftKey && !event.defaultPrevented && !event.isComposing) submit(event);
    },
  });
  const form = queryForm(memory.form ??= {}, offer, (written) => setText(text.value = written));

  function setText(value) {
    memory.text = value;
    put(fault);
  }

  function submit(event) {
    event.preventDefault();
    const query = text.value.trim();
    const {top, min} = /^\(\s*(all-instances|retrieve)\?/.test(query) ? form.selection() : {};
    if (!query || query.split(/[\s()]/).includes(gap)) put(fault, notice('warning', 'Fill in the form, or type a whole query.'));
    else if (top && !/^[1-9]\d{0,8}$/.test(top)) put(fault, notice('warning', '“Only the best” takes a whole number above 0.'));
    else ask({query, top: Number(top) || undefined, min: min || undefined});
  }

  const card = (entry) => answerCard(entry, {doc, signal, spell: offer.spell, again: ask, dismiss});

  function ask({query, top, min, why, whyOf}) {
    // A faulty query gives way to its correction, and an answer to the same question's next one.
    for (const old of memory.entries.filter((other, i) => other.error || other.query === query || i >= mostAnswers - 1)) dismiss(old);
    const entry = {query, top, min, why, whyOf};
    if (!memory.entries.length) put(answers);
    memory.entries.unshift(entry);
    answers.prepend(entry.card = card(entry));
    entry.card.scrollIntoView({block: 'nearest'});
  }

  function dismiss(entry) {
    entry.stop?.();
    if (entry.card.contains(document.activeElement)) text.focus({preventScroll: true});
    entry.card.remove();
    memory.entries = memory.entries.filter((other) => other !== entry);
    if (!memory.entries.length) drawAnswers();
  }

  function drawAnswers() {
    put(answers, memory.entries.length ? memory.entries.map((entry) => (entry.card = card(entry)))
      : empty('ask', 'Answers appear here', 'Each is the exact degree that the ontology guarantees, with the axioms behind it and a model that reaches it.'));
  }

  function askAndShow(asked) {
    setText(text.value = asked.query);
    ask(asked);
  }

  function takeHanded() {
    const {handed} = memory;
    delete memory.handed;
    if (handed) askAndShow(handed);
  }

  if (memory.text === undefined) form.write();
  drawAnswers();
  // The last question is asked again of each new version, so that a save in Protégé shows its effect.
  if (memory.entries[0]?.answer && !memory.handed) ask(memory.entries[0]);
  view.addEventListener('show', takeHanded);
  takeHanded();

  const own = h('.queries');
  const more = paged(own, doc.query_texts.length ? doc.query_texts : session.base.query_texts,
    (query) => h('button.query', {onclick: () => askAndShow({query})}, highlighted(query)), 12);
  return [
    heading('Ask', 'Fill in a form, or type in fuzzyDL’s query language.'),
    h('.desk',
      h('.stack',
        h('form.card.fields', {onsubmit: submit}, form.element, h('hr'),
          field('Query', completing(text, offer.inQuery, {expressions: true}), 'Names are completed as you type. Enter asks.'),
          fault, button({id: 'ask', type: 'submit', text: 'Ask', look: 'primary'})),
        own.children.length > 0 && h('.card', h('h2', 'Queries in the file'), own, more)),
      answers),
  ];
}
