// The forms for the labels of datatypes, modifiers, concepts and properties. Each fills in a draft, which is an edit of the API.

import {h, keepingFocus, put, svg} from '../dom.js';
import {candidates, completing} from '../widgets/completion.js';
import {button, choice, field, select, textInput} from '../widgets/controls.js';
import {capital, shapes} from '../words.js';

// A type has the labels of its numbers, and the kind of name that its operator and its operand take.
// With a list, it has any number of operands, which may each have a weight.
const modified = (operand) => ({title: 'Modified', operator: ['Modifier', 'modifiers'], operand: ['Of', ...operand]});
const shape = (type, drawing, ...numbers) => ({title: capital(shapes[type]), drawing, numbers, bounded: true});
const aggregate = (title, hint, weights = 'Weight') => ({title, hint, list: true, weights});
const oneIsLargest = 'The largest weight must be 1.';

const types = {
  datatype: {
    leftshoulder: shape('leftshoulder', 'M2 3h12l12 16h12', 'a: 1 up to', 'b: 0 from'),
    rightshoulder: shape('rightshoulder', 'M2 19h12l12-16h12', 'a: 0 up to', 'b: 1 from'),
    triangular: shape('triangular', 'M2 19h7l11-16 11 16h7', 'a: 0 up to', 'b: 1 at', 'c: 0 from'),
    trapezoidal: shape('trapezoidal', 'M2 19h5l8-16h10l8 16h5', 'a: 0 up to', 'b: 1 from', 'c: 1 up to', 'd: 0 from'),
    linear: shape('linear', 'M2 19l22-4 14-12', 'a: the value', 'b: its degree'),
    crisp: {...shape('crisp', 'M2 19h10V3h16v16h10', 'a: from', 'b: to'), title: 'Crisp'},
    modified: {...modified(['datatypes']), drawing: 'M2 19h8l11-4 5-12h12'},
  },
  modifier: {
    linear: {title: 'Linear', drawing: 'M2 19l26-4 10-12', numbers: ['c'], hint: 'Above 1 it lowers degrees, as “very” does. Below 1 it raises them.'},
    triangular: {title: 'Triangle', drawing: 'M2 19h7l11-16 11 16h7', numbers: ['a: 0 up to', 'b: 1 at', 'c: 0 from'], hint: 'Each is a degree from 0 to 1.'},
  },
  concept: {
    weightedSum: aggregate('Weighted sum', 'Strengths make up for weaknesses. The weights sum to at most 1.'),
    weightedSumZero: aggregate('Weighted sum, 0 if a part is 0', 'The weights sum to at most 1.'),
    weightedMinimum: aggregate('Weighted minimum', `The worst of the important parts counts. ${oneIsLargest}`),
    weightedMaximum: aggregate('Weighted maximum', `The best of the important parts counts. ${oneIsLargest}`),
    owa: aggregate('Ordered weighted average (OWA)', 'The first weight goes to the highest degree, whichever class has it. The weights sum to 1.', 'Weight by rank'),
    qowa: {...aggregate('OWA by a quantifier', 'The quantifier is a right shoulder or linear datatype from 0 to 1, such as “most”.', null), operator: ['Quantifier', 'datatypes']},
    choquet: aggregate('Choquet integral', 'Weights that ascend to 1 go by rank; weights that sum to 1 go to their classes.'),
    sugeno: aggregate('Sugeno integral', oneIsLargest),
    quasisugeno: aggregate('Quasi-Sugeno integral', oneIsLargest),
    modified: {...modified(['classes']), title: 'Modified class'},
    weighted: {title: 'Weighted class', numbers: ['Weight'], operand: ['Of', 'classes']},
    nominal: {title: 'Fuzzy nominal', numbers: ['Degree'], operand: ['Individual', 'individuals'], hint: 'The class holds this one individual, to the degree.'},
  },
  role: {modified: modified(['object_properties', 'data_properties'])},
};

const subjects = {
  datatype: {kinds: ['datatypes'], placeholder: 'Cheap'},
  modifier: {kinds: ['modifiers'], placeholder: 'very'},
  concept: {kinds: ['classes'], placeholder: 'GoodChoice'},
  role: {kinds: ['object_properties', 'data_properties'], placeholder: 'closeTo'},
};

const startingNumbers = {
  datatype: {leftshoulder: ['20', '60'], rightshoulder: ['40', '80'], triangular: ['20', '50', '80'], trapezoidal: ['20', '40', '60', '80'], linear: ['60', '0.3'], crisp: ['30', '70']},
  modifier: {linear: ['3'], triangular: ['0.2', '0.6', '1']},
  concept: {weighted: ['0.8'], nominal: ['0.8']},
};

/** newDraft gives the starting point for a kind of label, or for changing one that exists. */
export function newDraft(kind, existing = {}) {
  const type = Object.hasOwn(types[kind], existing.type) ? existing.type : Object.keys(types[kind])[0];
  const fresh = {kind, name: '', numbers: startingNumbers[kind]?.[type] ?? ['0.5', '0.5'], operator: '', operands: [], min: '0', max: '100'};
  return structuredClone({...fresh, ...existing, type, shapeTouched: Boolean(existing.name)});
}

/** editOf gives the parts of a draft that its type takes. */
export function editOf(draft) {
  const {numbers = [], operator, operand, list, weights, bounded} = types[draft.kind][draft.type];
  const first = (texts, n) => Array.from({length: n}, (_, i) => (texts[i] ?? '').trim());
  const operands = first(draft.operands, list ? draft.operands.length : Number(Boolean(operand)));
  return {
    kind: draft.kind, name: draft.name.trim(), type: draft.type, operands,
    numbers: first(draft.numbers, weights ? operands.length : numbers.length),
    ...operator && {operator: draft.operator.trim()},
    ...bounded && {min: draft.min.trim(), max: draft.max.trim()},
  };
}

/** isFilled reports whether an edit has all that its preview needs. */
export const isFilled = ({numbers, operands, operator}) => operator !== '' && [...numbers, ...operands].every(Boolean);

/** describe words a label in a few words. */
export function describe({kind, type, numbers, operator, operands}) {
  if (!Object.hasOwn(types[kind], type)) return 'unreadable';
  if (type === 'modified') return `${operator} of ${operands[0]}`;
  const parts = operands.length ? operands.map((name, i) => [numbers[i], name].filter(Boolean).join(' ')) : numbers;
  return `${types[kind][type].title} (${parts.join(', ')})`;
}

/** labelForm shows the fields of a draft, and calls onChange after each change to it. */
export function labelForm(draft, names, bounds, onChange) {
  const element = h('.fields');
  const text = (holder, key, attributes) => textInput({
    value: holder[key] ?? '', ...attributes,
    oninput({target}) {
      holder[key] = target.value;
      if (holder === draft.numbers) draft.shapeTouched = true;
      if (key === 'name') adoptBounds();
      onChange();
    },
  });

  /** adoptBounds keeps the form's defaults from replacing the bounds that a datatype has already. */
  function adoptBounds() {
    const stated = bounds.find((entry) => entry.name === draft.name.trim());
    for (const key of stated && draft.kind === 'datatype' ? ['min', 'max'] : []) {
      draft[key] = stated[key];
      const input = element.querySelector(`#label-${key}`);
      if (input) input.value = stated[key];
    }
  }

  const number = (holder, key, id, attributes) => text(holder, key, {id, inputmode: 'decimal', ...attributes});
  const name = (holder, key, attributes, kinds) => {
    const entries = candidates(names, kinds);
    return completing(text(holder, key, attributes), () => entries);
  };
  const change = (revise) => (value) => {
    revise(value);
    keepingFocus(draw, document.getElementById('label-name'));
    onChange();
  };

  function typeChooser() {
    const all = types[draft.kind];
    const onchange = change((type) => {
      if (!(all[type].list && all[draft.type].list)) draft.numbers = numbersFor(draft, type);
      draft.type = type;
    });
    const choices = (content) => Object.fromEntries(Object.entries(all).map(([type, spec]) => [type, content(spec)]));
    if (draft.kind === 'concept') return field('Definition', select(choices((spec) => spec.title), draft.type, {id: 'label-type', onchange: ({target}) => onchange(target.value)}));
    return draft.kind !== 'role' && h('fieldset', h('legend', 'Shape'), choice({
      name: 'shape', label: 'Shape', look: 'tiles', value: draft.type, onchange,
      choices: choices(({title, drawing}) => [svg('svg', {viewBox: '0 0 40 22', 'aria-hidden': true}, svg('path', {d: drawing})), title]),
    }));
  }

  function parts({weights}) {
    if (draft.operands.length < 2 && !draft.partsTouched) draft.operands = [draft.operands[0] ?? '', ''];
    return h('fieldset', h('legend', weights ? `${weights} and class` : 'Classes'),
      draft.operands.map((_, i) => h(weights ? '.row-of-fields.part.weighted' : '.row-of-fields.part',
        weights && number(draft.numbers, i, `label-number-${i}`, {'aria-label': `Weight ${i + 1}`}),
        name(draft.operands, i, {id: `label-operand-${i}`, 'aria-label': `Class ${i + 1}`, placeholder: 'A class'}, ['classes']),
        button({icon: 'close', label: `Remove part ${i + 1}`, look: 'quiet.small', disabled: draft.operands.length === 1, onclick: change(() => {
          draft.partsTouched = true;
          for (const list of [draft.operands, draft.numbers]) list.splice(i, 1);
        })}))),
      button({id: 'add-part', icon: 'plus', text: 'Add a class', look: 'small', onclick: change(() => draft.operands.push(''))}));
  }

  function draw() {
    const spec = types[draft.kind][draft.type];
    const {kinds, placeholder} = subjects[draft.kind];
    put(element,
      field('Name', name(draft, 'name', {id: 'label-name', placeholder: `A new or existing name, such as ${placeholder}`}, kinds)),
      typeChooser(),
      spec.numbers && h('.row-of-fields', spec.numbers.map((label, i) => field(label, number(draft.numbers, i, `label-number-${i}`)))),
      spec.operator && field(spec.operator[0], name(draft, 'operator', {id: 'label-operator'}, [spec.operator[1]]),
        !names[spec.operator[1]].length && `There are no ${spec.operator[1]} yet. Define one first.`),
      spec.operand && field(spec.operand[0], name(draft.operands, 0, {id: 'label-operand-0'}, spec.operand.slice(1))),
      spec.list && parts(spec),
      spec.bounded && h('.row-of-fields',
        field('Least value', number(draft, 'min', 'label-min', {placeholder: 'none'})), field('Greatest value', number(draft, 'max', 'label-max', {placeholder: 'none'}))),
      spec.hint && h('small', spec.hint));
  }

  draw();
  return element;
}

/** numbersFor gives the numbers for another type. A datatype stays where it was on the axis. */
function numbersFor(draft, type) {
  const usual = [...startingNumbers[draft.kind]?.[type] ?? ['0.5', '0.5']];
  const old = editOf(draft).numbers;
  if (draft.kind !== 'datatype' || !draft.shapeTouched || draft.type === 'linear' || !old.length || old.some((text) => !text || Number.isNaN(Number(text)))) return usual;
  const [first, last] = [old[0], old.at(-1)];
  const between = (share) => String(Number((Number(first) + share * (last - first)).toPrecision(10)));
  return {triangular: [first, between(0.5), last], trapezoidal: [first, between(0.25), between(0.75), last], linear: [between(0.5), usual[1]]}[type] ?? [first, last];
}
