// A form for each kind of query. A form only writes the query's text, which is what is asked.

import {h, keepingFocus, put} from '../dom.js';
import {candidates, completing, everyKind} from '../widgets/completion.js';
import {button, field, select, textInput} from '../widgets/controls.js';

const extremum = {key: 'extremum', label: 'Bound', choices: {min: 'Least degree in any model (min)', max: 'Greatest degree in any model (max)'}};
const concept = (key, label) => ({key, label, kinds: ['classes'], placeholder: 'A class, or (and A B)'});
const individual = (key, label, optional) => ({key, label, kinds: ['individuals'], optional});

// write gets each field's text, and "…" for one that is empty.
const forms = {
  instances: {
    title: 'Which individuals belong to a class?',
    fields: [concept('class', 'Class')], ranks: true,
    write: (v) => `(all-instances? ${v.class})`,
  },
  instance: {
    title: 'How far does an individual belong to a class?',
    fields: [individual('individual', 'Individual'), concept('class', 'Class'), extremum],
    write: (v) => `(${v.extremum}-instance? ${v.individual} ${v.class})`,
  },
  subsumption: {
    title: 'How far is one class included in another?',
    fields: [concept('sub', 'Subclass'), concept('super', 'Superclass'), extremum,
      {key: 'implication', label: 'Implication', choices: {'': 'That of the logic', 'l-': 'Łukasiewicz', 'g-': 'Gödel', 'kd-': 'Kleene-Dienes', 'z-': 'Zadeh'}}],
    write: (v) => `(${v.extremum}-${v.implication}subs? ${v.super} ${v.sub})`,
  },
  related: {
    title: 'How far are two individuals related?',
    fields: [individual('individual', 'From'), {key: 'role', label: 'Property', kinds: ['object_properties']}, individual('object', 'To'), extremum],
    write: (v) => `(${v.extremum}-related? ${v.individual} ${v.object} ${v.role})`,
  },
  satisfiability: {
    title: 'How far can a class be satisfied?',
    fields: [concept('class', 'Class'), individual('at', 'At an individual (optional)', true),
      {...extremum, key: 'reach', choices: {max: extremum.choices.max, min: extremum.choices.min}}],
    write: (v) => `(${v.reach}-sat? ${v.class}${v.at && ` ${v.at}`})`,
  },
  retrieval: {
    title: 'Which tuples fit several conditions?',
    fields: [{key: 'conditions'}, {key: 'combination', label: 'Score', choices: {and: 'The logic’s conjunction', 'g-and': 'The smallest degree'}}], ranks: true,
    write: writeRetrieval,
  },
  defuzzification: {
    title: 'Which value suits a class best?',
    fields: [concept('class', 'Class'), individual('individual', 'Individual'), {key: 'feature', label: 'Feature', kinds: ['data_properties']},
      {key: 'method', label: 'Of the best values', choices: {mom: 'The middle', som: 'The smallest', lom: 'The largest'}}],
    write: (v) => `(defuzzify-${v.method}? ${v.class} ${v.individual} ${v.feature})`,
  },
  variable: {
    title: 'Which values can a variable take?',
    fields: [{key: 'variable', label: 'Variable or linear expression', kinds: ['variables']}, {...extremum, choices: {min: 'Least value (min)', max: 'Greatest value (max)'}}],
    write: (v) => `(${v.extremum}-var? ${v.variable})`,
  },
  performance: {
    title: 'Which number stands for a fuzzy number?',
    fields: [{key: 'number', label: 'Fuzzy number', kinds: ['fuzzy_numbers'], placeholder: 'A name, or (1, 2, 4)'}],
    write: (v) => `(bnp? ${v.number})`,
  },
  consistency: {title: 'Is the ontology consistent?', fields: [], write: () => '(sat?)'},
};

export const gap = '…';

function writeRetrieval({conditions, combination}) {
  const variables = new Set(conditions.flatMap(({subject, object}) => [subject, object]).map((text) => text.trim()).filter((text) => text.startsWith('?')));
  const parts = conditions.map(({predicate, subject, object}) => `(${[predicate.trim() || gap, subject.trim() || gap, object.trim()].filter(Boolean).join(' ')})`).join(' ');
  return `(retrieve? (${[...variables].join(' ')}) ${combination === 'and' ? parts : `(${combination} ${parts})`})`;
}

const queryWords = ['all-instances?', 'min-instance?', 'max-instance?', 'min-subs?', 'max-subs?', 'min-related?', 'max-related?', 'min-sat?', 'max-sat?',
  'sat?', 'retrieve?', 'defuzzify-mom?', 'defuzzify-som?', 'defuzzify-lom?', 'min-var?', 'max-var?', 'bnp?'];
const conceptWords = ['and', 'or', 'not', 'some', 'all', 'implies', 'g-and', 'g-or', 'l-and', 'l-or', 'b-some', 'self', 'one-of', 'at-least', 'at-most',
  'exactly', 'w-sum', 'w-max', 'w-min', 'owa', 'q-owa', 'choquet', 'sugeno', 'inv'];

/** offers gives the completions for expressions: names, and after a parenthesis keywords too. */
export function offers(names) {
  const keywords = (words, kind) => words.map((name) => ({name, text: name, kind, takesOperands: name !== 'sat?'}));
  const all = candidates(names, everyKind, true);
  const [queries, heads] = [keywords(queryWords, 'query'), keywords(conceptWords, 'operator').concat(all)];
  return {
    inQuery: ({isHead, start}) => (!isHead ? all : start <= 1 ? queries : heads),
    inField(kinds) {
      const own = candidates(names, kinds, true);
      return ({isHead, start}) => (isHead ? heads : start ? all : own);
    },
    /** spell quotes a name that needs it, and leaves an expression alone. */
    spell: (text) => all.find((entry) => entry.name === text)?.text ?? text,
  };
}

/** queryForm keeps its kind and values in state, and calls onWrite with the text after each change. */
export function queryForm(state, offer, onWrite) {
  state.kind ??= 'instances';
  const values = state.values ??= {top: '', min: '', conditions: [{predicate: '', subject: '?x', object: ''}]};
  const fields = h('.fields');

  function write() {
    const form = forms[state.kind];
    const text = ({key, choices, kinds, optional}) => {
      if (choices) return values[key] ?? Object.keys(choices)[0];
      return kinds ? offer.spell((values[key] ?? '').trim()) || (optional ? '' : gap) : values[key];
    };
    onWrite(form.write(Object.fromEntries(form.fields.map((spec) => [spec.key, text(spec)]))));
  }

  const bound = (holder, key, id) => ({id, value: holder[key] ?? '', oninput: ({target}) => write(holder[key] = target.value)});
  const nameInput = (attributes, kinds) => completing(textInput(attributes), offer.inField(kinds), {expressions: true});

  function control({key, label, choices, kinds, placeholder}) {
    const {value, ...binding} = bound(values, key, `query-${key}`);
    if (choices) return field(label, select(choices, value, binding));
    return kinds ? field(label, nameInput({...binding, value, placeholder}, kinds)) : conditions();
  }

  function conditions() {
    const change = (revise) => () => {
      revise();
      keepingFocus(draw, document.getElementById('query-kind'));
      write();
    };
    const cell = (row, i, key, label, kinds) => nameInput({...bound(row, key, `query-${key}-${i}`), placeholder: label, 'aria-label': `${label} of condition ${i + 1}`}, kinds);
    return h('fieldset', h('legend', 'Conditions'),
      values.conditions.map((row, i) => h('.row-of-fields.condition',
        cell(row, i, 'predicate', 'Class or property', ['classes', 'object_properties', 'data_properties']),
        cell(row, i, 'subject', 'Subject', ['individuals']), cell(row, i, 'object', 'Object', ['individuals', 'datatypes']),
        button({icon: 'close', label: `Remove condition ${i + 1}`, look: 'quiet.small', disabled: values.conditions.length === 1, onclick: change(() => values.conditions.splice(i, 1))}))),
      h('small', 'A name that starts with ? is a variable. A class takes no object.'),
      button({id: 'add-condition', icon: 'plus', text: 'Add a condition', look: 'small', onclick: change(() => values.conditions.push({predicate: '', subject: '?x', object: ''}))}));
  }

  function draw() {
    const form = forms[state.kind];
    const limit = (key, label, placeholder) => field(label, textInput({id: `query-${key}`, value: values[key], placeholder, inputmode: 'decimal', oninput: ({target}) => (values[key] = target.value)}));
    put(fields, form.fields.map(control), form.ranks && h('.row-of-fields', limit('top', 'Only the best', 'all'), limit('min', 'From the degree', 'above 0')));
  }

  draw();
  const titles = Object.fromEntries(Object.entries(forms).map(([kind, {title}]) => [kind, title]));
  return {
    write,
    element: h('.fields', field('Question', select(titles, state.kind, {id: 'query-kind', onchange({target}) {
      state.kind = target.value;
      draw();
      write();
    }})), fields),
    /** selection gives the limits on a ranking that are in sight. */
    selection: () => (forms[state.kind].ranks ? {top: values.top.trim(), min: values.min.trim()} : {}),
  };
}
