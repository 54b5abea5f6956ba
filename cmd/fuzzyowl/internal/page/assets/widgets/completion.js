// Name completion for a text box, after the ARIA combobox pattern.

import {freshID, h, put} from '../dom.js';

const most = 40;

const kindTitles = {
  classes: 'class', individuals: 'individual', object_properties: 'property', data_properties: 'data property',
  datatypes: 'datatype', modifiers: 'modifier', fuzzy_numbers: 'fuzzy number', variables: 'variable',
};

export const everyKind = Object.keys(kindTitles);

/** candidates gives the entries of some kinds of /names. If spelled, they are inserted as a query needs them. */
export function candidates(names, kinds, spelled) {
  return kinds.flatMap((kind) => names[kind].map(({name, spelling, labels}) =>
    ({name, labels, text: (spelled && spelling) || name, kind: kindTitles[kind]})));
}

/** search gives the entries whose name or label holds the text: first those that begin with it. */
export function search(entries, text, limit = Infinity) {
  const wanted = text.toLowerCase();
  const [equal, leading, inner] = [[], [], []];
  for (const entry of entries) {
    entry.key ??= `\n${[entry.name, ...entry.labels ?? []].join('\n').toLowerCase()}\n`;
    if (!entry.key.includes(wanted)) continue;
    if (entry.key.includes(`\n${wanted}\n`)) equal.push(entry);
    else (entry.key.includes(`\n${wanted}`) ? leading : inner).push(entry);
  }
  return equal.concat(leading, inner).slice(0, limit);
}

/** The word at the caret, in text that may be a whole expression. */
function wordAt({value, selectionStart: caret}) {
  const start = value.slice(0, caret).search(/[^\s()]*$/);
  return {start, end: caret + value.slice(caret).match(/^[^\s()]*/)[0].length, text: value.slice(start, caret), isHead: value[start - 1] === '('};
}

/**
 * completing wraps an input or a textarea. offer({isHead}) gives the entries. Text that starts with "(" is
 * completed word by word, if expressions are allowed, and any other as a whole.
 */
export function completing(input, offer, {expressions = false} = {}) {
  const list = h('ul.suggestions', {id: freshID(), role: 'listbox', hidden: true, tabindex: -1, onmousedown: (event) => event.preventDefault()});
  let [found, active, word] = [[], -1, null];
  input.setAttribute('role', 'combobox');
  input.setAttribute('aria-autocomplete', 'list');
  input.setAttribute('aria-controls', list.id);

  function show(entries) {
    found = entries;
    list.hidden = !found.length;
    input.setAttribute('aria-expanded', !list.hidden);
    put(list, found.map((entry, i) => h('li', {id: `${list.id}-${i}`, role: 'option', onclick: () => accept(entry)},
      h('span.name', entry.name), h('span.label', entry.labels?.[0]), h('span.kind', entry.kind))));
    activate(-1);
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((item, i) => item.setAttribute('aria-selected', i === active));
    if (active < 0) return input.removeAttribute('aria-activedescendant');
    input.setAttribute('aria-activedescendant', list.children[active].id);
    list.children[active].scrollIntoView({block: 'nearest'});
  }

  function suggest(asked) {
    const byWord = expressions && (input.matches('textarea') || input.value.includes('('));
    word = byWord ? wordAt(input) : {start: 0, end: input.value.length, text: input.value};
    const entries = offer(word);
    const isComplete = asked && !byWord && entries.some((entry) => entry.text === word.text);
    const matches = search(entries, isComplete ? '' : word.text.replace(/^"/, ''), most);
    const isIdle = !asked && (byWord && !word.text && !word.isHead || matches.length === 1 && matches[0].text === word.text);
    show(isIdle ? [] : matches);
    // Enter and Tab complete a word that has been begun, unless it is whole or may be a new name.
    if (!list.hidden && expressions && word.text && !isComplete && matches[0].text !== word.text && !/^[-\d.?]/.test(word.text)) activate(0);
  }

  function accept(entry) {
    input.setRangeText(entry.text + (word.isHead && entry.takesOperands ? ' ' : ''), word.start, word.end, 'end');
    input.dispatchEvent(new Event('input', {bubbles: true}));
    show([]);
  }

  input.addEventListener('input', (event) => event.isTrusted && suggest(false));
  input.addEventListener('click', () => (input.matches('textarea') ? show([]) : suggest(true)));
  input.addEventListener('blur', () => show([]));
  input.addEventListener('keydown', (event) => {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (list.hidden) {
      if (!(event.key === ' ' && event.ctrlKey || step === 1 && input.matches('input'))) return;
      suggest(true);
      if (!list.hidden) activate(0);
    } else if (step) activate((Math.max(active, step < 0 ? 0 : -1) + step + found.length) % found.length);
    else if (event.key === 'Escape') show([]);
    else if (active >= 0 && (event.key === 'Enter' || event.key === 'Tab') && !event.shiftKey) accept(found[active]);
    else return void (/^(Enter|Arrow|Home|End)/.test(event.key) && show([]));
    event.preventDefault();
  }, {capture: true});
  show([]);
  return h('.completing', input, list);
}
