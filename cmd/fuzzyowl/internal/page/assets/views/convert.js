// The file and its translation side by side, with what the translation lacks.

import {parameters} from '../api.js';
import {h, latest, put} from '../dom.js';
import {about} from '../session.js';
import {button, heading, select} from '../widgets/controls.js';
import {findingList} from '../widgets/findings.js';
import {listing} from '../widgets/listing.js';
import {attempt, loadInto, notice} from '../widgets/notices.js';
import {baseName, count, syntaxes} from '../words.js';
import {saveConversion} from './edits.js';

export function convertView({doc, signal, memory}) {
  const {fdl, ...owl} = syntaxes;
  const targets = {classic: `${fdl}, classic`, extended: `${fdl}, extended`, ...owl};
  const [output, losses] = [h('.text', {id: 'converted'}), h('', {id: 'losses'})];
  const target = select(targets, memory.target ?? (doc.syntax === 'fdl' ? 'ofn' : 'classic'), {
    id: 'convert-to', 'aria-label': 'Convert to', onchange: () => convert(memory.target = target.value),
  });
  let result;
  const save = button({id: 'convert-download', icon: 'download', text: 'Download', look: 'primary.small', onclick: () => attempt(() => saveConversion(result, {ask: false}))});
  const next = latest(signal);

  function convert() {
    const [chosen, turn] = [target.value, next()];
    save.disabled = true;
    put(losses);
    loadInto(output, 'Converting…', async () => {
      result = await about(`/conversion${parameters({to: chosen in owl ? chosen : 'fdl', extended: chosen === 'extended'})}`, {signal: turn});
      save.disabled = false;
      put(losses, report(result, chosen));
      return listing(result.text, 'The converted text');
    });
  }

  convert();
  return h('section.view.filling.convert',
    heading('Convert', 'Classic fuzzyDL is what the other tools read. The extended language loses nothing, and only fuzzyowl reads it.'),
    losses,
    h('.sides',
      h('.card.flush.side', h('header', h('h2', baseName(doc.name)), h('span.chip', syntaxes[doc.syntax])),
        loadInto(h('.text', {id: 'original'}), 'Loading the text…', async () => listing(await about('/source', {signal}), 'The original text'))),
      h('.card.flush.side', h('header', target, save), output)));
}

function report({dropped, problems}, target) {
  if (!problems.length) return notice('good', 'Nothing was dropped.');
  const remarks = problems.length - dropped;
  const summary = (dropped ? `${count(dropped, 'part')} dropped or approximated` : 'Nothing was dropped') + (remarks ? `, with ${count(remarks, 'remark')}.` : '.');
  return notice(dropped ? 'warning' : 'info', h('details', {open: dropped > 0},
    h('summary', h('b', summary), dropped > 0 && target === 'classic' && ' Extended fuzzyDL keeps what the classic language cannot say.'),
    findingList(problems.toSorted((a, b) => Boolean(b.dropped) - Boolean(a.dropped)))));
}
