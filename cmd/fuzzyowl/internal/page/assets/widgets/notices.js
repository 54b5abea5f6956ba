// Messages: in place, passing, and those that need an answer.

import {h, put, wasCancelled} from '../dom.js';
import {count, sentence} from '../words.js';
import {button, icon} from './controls.js';
import {findingList} from './findings.js';

const toneIcons = {info: 'info', good: 'check', warning: 'problems', error: 'error'};

export const notice = (tone, ...content) => h(`.notice.${tone}`, {role: tone === 'error' ? 'alert' : null}, icon(toneIcons[tone]), h('', content));

export const empty = (name, title, text, ...actions) => h('.empty', icon(name), h('h2', title), h('p', text), actions);

export const waiting = (text, ...actions) => h('.waiting', {role: 'status'}, h('span.spinner'), h('span', text), actions);

export const failure = (error) => [notice('error', sentence(error.message)), error.problems?.length > 0 && findingList(error.problems)];

export const linkButton = (href, text) => h('a.button', {href}, text);

/** unusable stands in for what needs a sound document. */
export function unusable(doc, what) {
  return empty('problems', `${what} once the file is sound`,
    `It has ${count(doc.errors, 'error')}, and an answer from the rest could be wrong.`, linkButton('#problems', 'See the problems'));
}

/** loadInto shows a wait, and then what draw gives or its failure. */
export function loadInto(element, text, draw) {
  put(element, waiting(text));
  draw().then((content) => put(element, content), (error) => {
    if (wasCancelled(error)) return;
    put(element, failure(error), button({text: 'Try again', look: 'small.retry', onclick: () => loadInto(element, text, draw)}));
    if (error.status === undefined) throw error;
  });
  return element;
}

/** toast shows news for a while. A warning or an error stays until it is dismissed. */
export function toast(text, tone = 'info') {
  const note = h(`.toast.${tone}`, icon(toneIcons[tone]), h('span', text),
    button({icon: 'close', label: 'Dismiss', look: 'quiet.small', onclick: () => note.remove()}));
  const toasts = document.getElementById('toasts');
  for (const other of [...toasts.children]) {
    if (other.matches('.info, .good') || other.textContent === text) other.remove();
  }
  toasts.append(note);
  if (tone === 'info' || tone === 'good') setTimeout(() => note.remove(), 5000);
}

/** attempt reports the failure of an action that has no place of its own on the page. */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (!wasCancelled(error)) toast(sentence(error.message), 'error');
  }
}

export function confirm({title, text, content, yes, no}) {
  return new Promise((resolve) => {
    const dialog = h('dialog', {'aria-label': title, onclose() {
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    }},
    h('h2', title), h('p', text), content,
    h('.actions',
      button({id: 'confirm-no', text: no, autofocus: true, onclick: () => dialog.close()}),
      button({id: 'confirm-yes', text: yes, look: 'primary', onclick: () => dialog.close('yes')})));
    document.body.append(dialog);
    dialog.showModal();
  });
}
