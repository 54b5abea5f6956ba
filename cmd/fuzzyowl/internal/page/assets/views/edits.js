// The list of edits, with undo, the verdict on the result, and its download.

import {parameters} from '../api.js';
import {h} from '../dom.js';
import {download} from '../opening.js';
import {about, markSaved, redo, session, takeBack, undo} from '../session.js';
import {button, select} from '../widgets/controls.js';
import {findingList} from '../widgets/findings.js';
import {attempt, confirm, notice, toast} from '../widgets/notices.js';
import {count, sentence, syntaxes} from '../words.js';

export function editsCard(doc, memory) {
  const {edits, undone} = session;
  const formats = {...syntaxes, fdl: 'fuzzyDL, extended'};
  const syntax = select(formats, memory.syntax ?? (doc.syntax === 'fdl' ? 'rdfxml' : doc.syntax), {
    id: 'download-syntax', 'aria-label': 'Syntax of the download', onchange: () => (memory.syntax = syntax.value),
  });
  return h('.card.edits', {id: 'edits'},
    h('header', h('h2', 'Your edits'),
      button({id: 'undo', icon: 'undo', label: 'Undo', look: 'quiet.small', disabled: !edits.length, onclick: () => attempt(undo)}),
      button({id: 'redo', icon: 'redo', label: 'Redo', look: 'quiet.small', disabled: !undone.length, onclick: () => attempt(redo)})),
    edits.length ? [
      h('ol.entries', edits.map(editEntry)),
      verdict(doc),
      h('.row-of-fields.saving', syntax, button({id: 'download', icon: 'download', text: 'Download', look: 'primary', onclick: () => attempt(() => save(syntax.value))})),
    ] : h('p.none', 'None yet. Each edit is checked at once, and the other views show its effect.'),
    h('small', 'The file on the disk is never changed.'));
}

function editEntry(entry) {
  return h(entry.error ? 'li.unfit' : 'li',
    h('span.what', h('b', entry.title), h('span', entry.detail), entry.error && h('span.why-not', `Not applied: ${sentence(entry.error)}`)),
    button({icon: 'close', label: `Take back the edit of ${entry.title}`, look: 'quiet.small', onclick: () => attempt(() => takeBack(entry))}));
}

function verdict({errors, warnings}) {
  const link = (text) => h('a', {href: '#problems'}, text);
  if (errors) return notice('error', 'The result has ', link(count(errors, 'error')), '.');
  return warnings ? notice('warning', 'The result is valid, with ', link(count(warnings, 'warning')), '.') : notice('good', 'The result is valid.');
}

async function save(to) {
  await saveConversion(await about(`/conversion${parameters({to, extended: true})}`), {ask: true});
}

/** saveConversion downloads a reply of /conversion. If ask is set, it first shows what the text lacks. */
export async function saveConversion({name, text, dropped, problems}, {ask}) {
  const agreed = !ask || !dropped || await confirm({
    title: `${name} cannot hold everything`,
    text: `${count(dropped, 'part')} of the original will be left out or approximated.`,
    content: findingList(problems.filter((found) => found.dropped)),
    yes: 'Download anyway',
    no: 'Cancel',
  });
  if (!agreed) return;
  download(name, text);
  if ((ask || !dropped) && !session.edits.some((entry) => entry.error)) markSaved();
  toast(`${name} is in your downloads.`, 'good');
}
