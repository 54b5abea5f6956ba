// Builds elements. A string among the children is always a text node, so nothing from an ontology becomes markup.

/** h('button.primary', {onclick}, 'Ask') makes an element. Children may be nested arrays; false and null are left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElement(tag || 'div'), classes, rest);
}

/** svg is h for the elements of a drawing. */
export function svg(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), classes, rest);
}

function fill(element, classes, rest) {
  element.classList.add(...classes);
  if (rest[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(rest.shift())) {
      if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
      else if (name === 'style') Object.assign(element.style, value);
      else if (name === 'value' || name === 'checked') element[name] = value;
      else if (name.startsWith('aria-') && value != null) element.setAttribute(name, value);
      else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
    }
  }
  return put(element, rest);
}

/** put replaces an element's children. */
export function put(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child !== false && child != null) fragment.append(child);
  }
  element.replaceChildren(fragment);
  return element;
}

/** keepingFocus runs a redraw, and returns the focus to the element with the same ID, or else to fallback. */
export function keepingFocus(redraw, fallback) {
  const focused = document.activeElement;
  redraw();
  if (focused.isConnected) return;
  const twin = focused.id && document.getElementById(focused.id);
  (twin && !twin.disabled ? twin : fallback)?.focus({preventScroll: true});
}

let lastID = 0;
export const freshID = () => `id${++lastID}`;

/** latest gives a function whose every call ends the signal of the call before. */
export function latest(parent) {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return AbortSignal.any([parent, controller.signal]);
  };
}

/** pause waits, and rejects if the signal ends first. It lets quick typing skip requests. */
export function pause(milliseconds, signal) {
  return new Promise((resolve, reject) => setTimeout(() => (signal.aborted ? reject(signal.reason) : resolve()), milliseconds));
}

export const wasCancelled = (error) => error.name === 'AbortError';
