// One question with its answer, and on request its explanation and its witness model.

import {h, keepingFocus, latest, put, wasCancelled} from '../dom.js';
import {about} from '../session.js';
import {citationList, highlighted} from '../widgets/citations.js';
import {button} from '../widgets/controls.js';
import {bar, degree, degreeText, nearly, ranking} from '../widgets/degrees.js';
import {findingList} from '../widgets/findings.js';
import {failure, notice, waiting} from '../widgets/notices.js';
import {count, duration, logics, sentence} from '../words.js';
import {witness} from './witness.js';

const keywordOf = (query) => query.match(/^\(\s*([^\s()]+)/)?.[1] ?? '';
const isNumeric = (query) => /^(m..-var|defuzzify-...|bnp)\?$/.test(keywordOf(query));

/** answerCard asks an entry's query unless it has been asked, and keeps the outcome in the entry. */
export function answerCard(entry, {doc, signal, spell, again, dismiss}) {
  const [body, extra, tools] = [h('.body'), h('.extra'), h('.tools')];
  const card = h('article.card.answer', {tabindex: -1},
    h('header', highlighted(entry.query), button({icon: 'close', label: 'Remove this answer', look: 'quiet.small', onclick: () => dismiss(entry)})),
    body, tools, extra);
  const next = latest(signal);
  entry.stop = next;
  const fill = (element, ...content) => keepingFocus(() => put(element, content), card);
  const askAgain = () => button({text: 'Ask again', look: 'small', onclick: () => again(entry)});

  /** run makes a request that can be cancelled, with a clock in its place meanwhile. */
  async function run(element, text, path, json) {
    const [clock, started] = [h('span.clock', {'aria-hidden': true}), performance.now()];
    const ticking = setInterval(() => (clock.textContent = `${((performance.now() - started) / 1000).toFixed(1)} s`), 100);
    const pending = waiting(text, clock, button({text: 'Cancel', look: 'small.cancel', onclick: next}));
    fill(element, pending);
    try {
      return {answer: await about(path, {json, signal: next()})};
    } catch (error) {
      return wasCancelled(error) ? {cancelled: true, replaced: pending.parentNode !== element} : {error};
    } finally {
      clearInterval(ticking);
    }
  }

  async function ask() {
    const {query, top, min, why, whyOf} = entry;
    Object.assign(entry, {asked: doc.id, why: false, whyOf: null}, await run(body, 'Reasoning…', '/ask', {query, top, min}));
    draw();
    if (entry.answer && whyOf) explainMember(whyOf);
    else if (entry.answer && why) explain(query);
  }

  async function showExtra(text, path, json, present) {
    const {answer, error, replaced} = await run(extra, text, path, json);
    if (replaced) return;
    fill(extra, answer ? present(answer) : error && failure(error));
    // Under a long ranking, or in a narrow window, it would appear out of sight.
    if (extra.getBoundingClientRect().top > 0.8 * innerHeight) extra.scrollIntoView();
  }

  function explain(query, all = 1) {
    const others = button({text: 'Look for other explanations', look: 'small', onclick: () => explain(query, all * 5)});
    return showExtra('Finding the axioms behind it…', '/explain', {query, all}, (found) => explanation(found, query !== entry.query, all, others));
  }

  function explainMember(name) {
    const concept = entry.answer.query.replace(/^\(\s*all-instances\?\s*/, '').slice(0, -1);
    return explain(`(min-instance? ${spell(name)} ${concept})`);
  }

  function draw() {
    const {answer, error} = entry;
    if (!answer) return fill(body, error ? (error.problems?.length ? findingList(error.problems) : failure(error)) : h('.cancelled', h('span', 'Cancelled.'), askAgain()));
    const isCurrent = entry.asked === doc.id;
    const why = ({name}) => button({text: 'Why?', look: 'link.why', 'aria-label': `Why ${name}?`, onclick: () => explainMember(name)});
    card.classList.toggle('stale', !isCurrent);
    fill(body, result(answer, entry, isCurrent && why), remarks(answer));
    const [keyword, hasModels] = [keywordOf(answer.query), answer.consistent && !answer.error];
    const ranks = answer.instances || answer.matches;
    put(tools,
      h(`span.chip.${{exact: 'good', inconsistent: 'error'}[answer.status] ?? 'warning'}`, answer.status),
      h('span.time', duration(answer.seconds)),
      isCurrent ? [
        (answer.status === 'inconsistent' || hasModels && !ranks && /^m(in|ax)-/.test(keyword)) &&
          button({text: 'Why?', look: 'small.why', onclick: () => explain(entry.query)}),
        hasModels && !ranks && keyword !== 'bnp?' &&
          button({text: 'Show a model', look: 'small.model', onclick: () => showExtra('Building a model…', '/ask', {query: entry.query, model: true}, witness)}),
      ] : [h('span.chip.warning', 'about an earlier version'), askAgain()]);
  }

  if (entry.asked) draw();
  else ask();
  return card;
}

const verdict = (title, text) => h('.verdict', h('strong', title), h('p', text));

function result(answer, {top, min}, why) {
  if (answer.error) return notice('error', sentence(answer.error));
  if (answer.status === 'inconsistent') return verdict('Inconsistent', 'No model satisfies all the axioms, so no degree can be given.');
  if (answer.status === 'unknown') return verdict('Unknown', 'It is not yet known whether the ontology has a model.');
  const rows = answer.instances ?? answer.matches;
  if (rows) {
    const noun = answer.instances ? 'individual' : 'tuple';
    const threshold = min ? `to degree ${min} or more` : 'to a degree above 0';
    if (!rows.length) return verdict(`No ${noun}`, `None is known to fit ${threshold}.`);
    return [
      h('p.caption', rows.length === top ? `The best ${count(top, noun)}` : `${count(rows.length, noun)}, ${threshold}`),
      ranking(rows, answer.variables?.map((name) => `?${name}`) ?? ['Individual'], answer.instances && why),
    ];
  }
  if (answer.no_value) return verdict('No value', 'No best model gives the feature a value.');
  if (answer.unbounded) return verdict('Unbounded', `The values go on without end ${answer.unbounded}.`);
  if (keywordOf(answer.query) === 'sat?') return verdict('Consistent', 'Some model satisfies all the axioms.');
  const note = answer.fraction && (nearly(answer.fraction) || answer.fraction.includes('/') && `= ${answer.fraction}`);
  return [
    h('.value', h('strong', degreeText(answer)), note && h('span', note), !isNumeric(answer.query) && bar(answer)),
    h('p.caption', answer.fraction ? meaning(keywordOf(answer.query)) : 'The answer is proven to lie between these bounds.'),
  ];
}

function meaning(keyword) {
  const which = {'defuzzify-som?': 'The smallest', 'defuzzify-lom?': 'The largest', 'defuzzify-mom?': 'Halfway between the smallest and the largest'}[keyword];
  if (which) return `${which} value at which the degree is highest.`;
  if (keyword === 'bnp?') return 'The mean of the fuzzy number’s three corners.';
  if (keyword.endsWith('var?')) return keyword.startsWith('min') ? 'No model has a lower value.' : 'No model has a higher value.';
  return keyword.startsWith('min') ? 'It holds to at least this degree in every model.' : 'No model makes it hold to a higher degree.';
}

function remarks(answer) {
  return [
    answer.shown && h('dl.facts-table.shown', answer.shown.map((value) => [h('dt', value.name), h('dd', value.literal ?? degree(value))])),
    answer.language && h('p.caption', `The language is ${answer.language}.`),
    answer.stopped && answer.status !== 'exact' && notice('warning', sentence(answer.stopped)),
    answer.dropped && h('p.caption', `${count(answer.dropped, 'part')} of the file ${answer.dropped === 1 ? 'was' : 'were'} `,
      h('a', {href: '#problems'}, 'left out'), ', and this is about the rest.'),
    answer.problems && findingList(answer.problems),
  ];
}

function explanation(found, isOfMember, wanted, others) {
  if (found.error) return notice('info', sentence(found.error));
  const {explanations} = found;
  const needsAxioms = explanations[0]?.axioms.length > 0;
  return h('.explanation',
    isOfMember && h('p.subject', highlighted(found.query), ' is ', degree(found)),
    explanations.map(({axioms, minimal, definitions}, i) => [
      axioms.length ? h('h3', `${i ? 'Also because' : 'Because'} of ${count(axioms.length, 'axiom')}`, !minimal && ', perhaps not all needed')
        : h('p.none', 'No axiom is needed: this bound holds in every ontology.'),
      citationList(axioms),
      definitions.length > 0 && [h('h4', 'where'), citationList(definitions.map((axiom) => ({axiom})))],
    ]),
    !explanations.length && h('p.none', 'No bound is known that axioms could explain.'),
    found.stopped && notice('warning', sentence(found.stopped)),
    needsAxioms && h('.foot',
      h('span', `Under ${logics[found.logic]} logic, ${found.unique_names ? 'with' : 'without'} unique names.`, found.complete && ' There is no other explanation.'),
      !found.complete && explanations.length >= wanted && others));
}
