// The frame around the views: the top bar, the tabs and the theme.

import {h, keepingFocus, put} from './dom.js';
import {chooseFile, closeSource} from './opening.js';
import {documentSignal, events, session} from './session.js';
import {annotateView} from './views/annotate.js';
import {askView} from './views/ask.js';
import {classesView} from './views/classes.js';
import {convertView} from './views/convert.js';
import {datatypesView} from './views/datatypes.js';
import {overviewView} from './views/overview.js';
import {problemsView} from './views/problems.js';
import {welcomeView} from './views/welcome.js';
import {button, icon} from './widgets/controls.js';
import {baseName, logics, sentence, thousands} from './words.js';

// A view is made from {doc, signal, memory} when it is first shown, and lasts as long as the document.
// It gets the event 'show' each time that it appears.
const views = {
  overview: {title: 'Overview', make: overviewView},
  problems: {title: 'Problems', make: problemsView},
  classes: {title: 'Classes', make: classesView},
  datatypes: {title: 'Datatypes', make: datatypesView},
  ask: {title: 'Ask', make: askView},
  annotate: {title: 'Annotate', make: annotateView},
  convert: {title: 'Convert', make: convertView},
};

const [bar, banner, tabs, main] = ['bar', 'banner', 'tabs', 'main'].map((id) => document.getElementById(id));

let made = new Map();
let shownSource;

const chosen = () => (Object.hasOwn(views, location.hash.slice(1)) ? location.hash.slice(1) : 'overview');

export function showShell() {
  shownSource = session.source;
  if (session.doc?.errors && !location.hash) history.replaceState(null, '', '#problems');
  events.addEventListener('change', () => keepingFocus(rebuild, main));
  addEventListener('hashchange', () => keepingFocus(showView, main));
  rebuild();
}

function rebuild() {
  const scrolled = session.source === shownSource ? main.scrollTop : 0;
  if (session.source !== shownSource) history.replaceState(null, '', session.doc?.errors ? '#problems' : '/');
  shownSource = session.source;
  made = new Map();
  drawBar();
  showView();
  main.scrollTop = scrolled;
}

function showView() {
  const {doc, memory} = session;
  const name = chosen();
  tabs.hidden = !doc;
  document.title = doc ? `${baseName(doc.name)} · ${views[name].title} · fuzzyowl` : 'fuzzyowl workbench';
  if (!doc) return put(main, welcomeView());
  if (!made.has(name)) made.set(name, views[name].make({doc, signal: documentSignal(), memory: memory[name] ??= {}}));
  drawTabs(name);
  put(main, made.get(name));
  main.scrollTop = 0;
  made.get(name).dispatchEvent(new Event('show'));
}

function drawTabs(current) {
  const {doc, edits} = session;
  const badge = (n, tone, what) => n > 0 && h(`span.badge.${tone}`, {'aria-label': `${n} ${what}`}, thousands(n));
  const badges = {
    problems: badge(doc.errors, 'error', 'errors') || badge(doc.warnings, 'warning', 'warnings'),
    annotate: badge(edits.length, edits.some((entry) => entry.error) ? 'warning' : 'accent', 'edits'),
  };
  put(tabs, Object.entries(views).map(([name, {title}]) =>
    h('a', {id: `tab-${name}`, href: `#${name}`, title, 'aria-current': name === current ? 'page' : null}, icon(name), h('span', title), badges[name])));
  tabs.querySelector('[aria-current]').scrollIntoView({block: 'nearest', inline: 'nearest'});
}

function drawBar() {
  const {doc, source} = session;
  put(bar,
    h('button.skip', {onclick: () => main.focus()}, 'Skip to the content'),
    h('.brand', h('img', {src: '/logo.svg', alt: '', width: 26, height: 26}), h('span', 'fuzzyowl')),
    h('.opened', doc && [
      h('strong', {id: 'document-name', title: doc.name}, baseName(doc.name)),
      h('span.chip', {id: 'logic', title: 'The logic in use'}, `${logics[doc.logic]} logic`),
      source.kind === 'served' && h('span.chip.live', {title: 'The file is reloaded whenever it is saved'}, 'Watching'),
    ]),
    doc && button({id: 'open', icon: 'open', text: 'Open', look: 'quiet.shrinks', onclick: chooseFile}),
    doc && button({id: 'close', icon: 'close', text: 'Close', look: 'quiet.shrinks', onclick: closeSource}),
    button({id: 'theme', icon: 'theme', label: 'Switch between light and dark', look: 'quiet', onclick: switchTheme}));
}

export function showBanner(message) {
  const text = message ? sentence(message) : '';
  if (banner.textContent !== text) banner.textContent = text;
}

const themeKey = 'fuzzyowl.theme';
const root = document.documentElement;
if (localStorage.getItem(themeKey)) root.dataset.theme = localStorage.getItem(themeKey);

/** switchTheme goes against the system's theme, or back to following it. */
function switchTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  if ((root.dataset.theme ?? system) === system) {
    root.dataset.theme = system === 'dark' ? 'light' : 'dark';
    localStorage.setItem(themeKey, root.dataset.theme);
  } else {
    delete root.dataset.theme;
    localStorage.removeItem(themeKey);
  }
}
