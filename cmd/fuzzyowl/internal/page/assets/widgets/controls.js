// Icons, buttons and the parts of forms.

import {freshID, h, put, svg} from '../dom.js';
import {thousands} from '../words.js';

const drawings = {
  overview: 'M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z',
  problems: 'M12 4l9 16H3zM12 10v4M12 17v.01',
  classes: 'M4 4h8v4H4zM12 10h8v4h-8zM12 16h8v4h-8zM7 8v10h5M7 12h5',
  datatypes: 'M3 18h3l4-12h4l4 12h3',
  ask: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9.5 9.5a2.5 2.5 0 1 1 3.6 2.2c-.7.4-1.1.9-1.1 1.8M12 16.6v.01',
  annotate: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  convert: 'M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4',
  open: 'M3 19V5h6l2 2.5h8V11M3 19l3-8h16l-3 8z',
  close: 'M6 6l12 12M18 6L6 18',
  theme: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  upload: 'M12 16V5M7.5 9L12 4.5 16.5 9M5 20h14',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5M12 8v.01',
  error: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9 9l6 6M15 9l-6 6',
  chevron: 'M9 6l6 6-6 6',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l4.5 4.5',
  undo: 'M8 5L4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'M16 5l4 4-4 4M20 9H10a5.5 5.5 0 0 0 0 11h4',
  plus: 'M12 5v14M5 12h14',
};

export const icon = (name) => svg('svg.icon', {viewBox: '0 0 24 24', 'aria-hidden': true}, svg('path', {d: drawings[name]}));

/** button takes a text, or a label if it shows only its icon. Its look is further classes. */
export function button({text, label, icon: name, look, ...attributes}) {
  return h(`button.button${look ? `.${look}` : ''}`, {type: 'button', 'aria-label': label, title: label, ...attributes},
    name && icon(name), text && h('span', text));
}

export function textInput(attributes) {
  return h('input', {type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', ...attributes});
}

export const searchBox = (attributes) => h('.search', icon('search'), textInput({type: 'search', 'aria-label': attributes.placeholder, ...attributes}));

/** select offers {value: text}. */
export function select(choices, value, attributes) {
  return h('select', attributes, Object.entries(choices).map(([key, text]) => h('option', {value: key, selected: key === value}, text)));
}

/** field labels a control, or the one that an element holds. */
export function field(text, content, hint) {
  const control = content.matches('input, select, textarea') ? content : content.querySelector('input, select, textarea');
  control.id ||= freshID();
  if (hint) control.setAttribute('aria-describedby', `${control.id}-hint`);
  return h('.field', h('label', {for: control.id}, text), content, hint && h('small', {id: `${control.id}-hint`}, hint));
}

export const checkbox = (text, attributes, hint) => h('label.check', h('input', {type: 'checkbox', ...attributes}), h('span', text, hint && h('small', hint)));

/** choice is radio buttons for {value: content}. Their IDs are the name and the value. */
export function choice({name, label, choices, value, onchange, look = 'segments'}) {
  return h(`.${look}`, {role: 'radiogroup', 'aria-label': label}, Object.entries(choices).map(([key, content]) =>
    h('label', h('input', {type: 'radio', id: `${name}-${key}`, name, checked: key === value, onchange: () => onchange(key)}), h('span', content))));
}

export const heading = (title, lead, ...actions) => h('.heading', h('', h('h1', title), lead && h('p', lead)), actions);

/** paged fills a container with the first items, and gives a button after it that adds more. */
export function paged(container, items, draw, size = 100) {
  const foot = h('.more');
  let shown = 0;
  const more = button({look: 'small', onclick: extend});
  function extend() {
    container.append(...items.slice(shown, shown += size).map(draw));
    const left = items.length - shown;
    more.textContent = `Show ${thousands(Math.min(size, left))} more of ${thousands(left)}`;
    if (left <= 0) foot.remove();
  }
  put(foot, more);
  extend();
  return items.length > size && foot;
}
