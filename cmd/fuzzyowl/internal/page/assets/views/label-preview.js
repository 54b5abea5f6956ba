// What a draft would mean, redrawn as its form is filled in.

import {h, latest, pause, put, wasCancelled} from '../dom.js';
import {about} from '../session.js';
import {field, select} from '../widgets/controls.js';
import {bar} from '../widgets/degrees.js';
import {notice} from '../widgets/notices.js';
import {plotFigure} from '../widgets/plot.js';
import {sentence} from '../words.js';
import {editOf, isFilled} from './label-forms.js';

export function labelPreview(draft, names, signal) {
  const [picture, verdict, xml] = [h('.picture'), h('', {id: 'preview-verdict', 'aria-live': 'polite'}), h('code')];
  const source = h('details.xml', {hidden: true}, h('summary', 'The label as XML'), xml);
  const next = latest(signal);

  async function update() {
    const [edit, turn] = [editOf(draft), next()];
    const reject = (...content) => {
      picture.classList.add('outdated');
      source.hidden = true;
      put(verdict, content);
    };
    if (!isFilled(edit)) return reject(h('p.none', 'Fill in the form to see what it means.'));
    try {
      await pause(40, turn);
      const {valid, error, label, plot, problems} = await about('/preview', {json: {edit, feature: draft.feature}, signal: turn});
      if (!valid) return reject(notice('error', sentence(error)));
      if (plot && edit.min !== undefined && (!edit.min || !edit.max)) plot.open = {min: !edit.min, max: !edit.max};
      const figure = plot && plotFigure(plot, {focused: true, height: 220});
      put(picture, figure ?? weights(edit)).classList.remove('outdated');
      figure?.drawNow();
      put(verdict, problems.map((found) => notice('warning', sentence(`${found.message}; ${found.hint}`))));
      put(xml, label);
      source.hidden = false;
    } catch (error) {
      if (!wasCancelled(error)) reject(notice('error', sentence(error.message)));
    }
  }

  const features = Object.fromEntries([['', 'Nothing'], ...names.data_properties.map(({name}) => [name, name])]);
  update();
  return {
    update,
    element: h('.preview', {id: 'preview'}, h('h3', 'Preview'), picture, verdict,
      draft.kind === 'datatype' && names.data_properties.length > 0 &&
        field('Show the values and datatypes of', select(features, draft.feature ?? '', {id: 'preview-feature', onchange: ({target}) => update(draft.feature = target.value)})),
      source),
  };
}

function weights({type, numbers, operands}) {
  const value = (text) => text.split('/').map(Number).reduce((top, bottom) => top / bottom);
  const ascends = numbers.every((text, i) => !i || value(text) >= value(numbers[i - 1])) && value(numbers.at(-1) ?? '0') === 1;
  const byRank = type === 'owa' || type === 'choquet' && ascends;
  const title = (i) => (!byRank ? operands[i] : i === 0 ? 'highest degree' : i === numbers.length - 1 ? 'lowest degree' : `rank ${i + 1}`);
  return numbers.length > 0 && h('table.ranking', h('tbody', numbers.map((text, i) =>
    h('tr', h('th', {scope: 'row'}, title(i)), h('td.bar-cell', bar({value: value(text)})), h('td.figure', h('span.degree', text))))));
}
