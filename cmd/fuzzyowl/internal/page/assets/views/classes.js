// The graded hierarchy, and beside it the class that is chosen.

import {h, latest, put, wasCancelled} from '../dom.js';
import {about, shared} from '../session.js';
import {search} from '../widgets/completion.js';
import {button, heading, searchBox, select} from '../widgets/controls.js';
import {degreeText} from '../widgets/degrees.js';
import {empty, failure, loadInto, notice, unusable, waiting} from '../widgets/notices.js';
import {tree} from '../widgets/tree.js';
import {count, sentence} from '../words.js';
import {classDetails} from './class-details.js';
import {arrange, arrangements, buildHierarchy, pathsTo, visibleRows} from './hierarchy.js';

export function classesView(context) {
  const {doc, signal} = context;
  if (!doc.usable) return h('section.view', heading('Classes'), unusable(doc, 'The hierarchy appears'));
  const view = h('section.view.filling');
  return loadInto(view, 'Loading the classes…', async () => {
    const {classes} = await shared('/names');
    signal.throwIfAborted();
    if (!classes.length) return [heading('Classes'), empty('classes', 'No classes', 'The file names no class.')];
    return browser(classes, view, context);
  });
}

function rowContent({node, degree}) {
  return [
    h(node.unsatisfiable ? 'span.name.unsatisfiable' : 'span.name', node.name),
    node.equals.length > 0 && h('span.label', `≡ ${node.equals.map((equal) => equal.name).join(', ')}`),
    node.unsatisfiable && h('span.chip.error', 'unsatisfiable'),
    degree && degree.fraction !== '1' && h('span.chip.accent', {title: 'The degree to which the class above subsumes this one'}, degreeText(degree)),
    node.labels && node.labels[0] !== node.name && h('span.label', node.labels[0]),
  ];
}

/** browser lists the classes at once, and arranges them when the reasoner has done. */
function browser(entries, view, {signal, memory}) {
  memory.expanded ??= new Set();
  memory.search ??= '';
  memory.arrangement ??= 'strongest';
  let hierarchy = buildHierarchy(entries, []);
  let roots = arrange(hierarchy, memory.arrangement);
  const [status, details, tally] = [h('.tree-status'), h('.card.details', {id: 'class-details'}), h('.tally', {role: 'status'})];
  const nextDetails = latest(signal);
  const classTree = tree({
    id: 'class-tree', label: 'Classes', draw: rowContent,
    onToggle({path}) {
      if (!memory.expanded.delete(path)) memory.expanded.add(path);
      showRows(false);
    },
    onSelect({node, path}) {
      Object.assign(memory, {selected: node.name, path});
      showDetails();
    },
  });
  const finder = searchBox({
    id: 'class-search', placeholder: 'Search names and labels', value: memory.search,
    oninput({target}) {
      memory.search = target.value;
      reveal();
    },
    onkeydown(event) {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
      event.preventDefault();
      classTree.element.focus();
      if (memory.search || !memory.selected) classTree.select(0);
    },
  });

  const arranger = select(Object.fromEntries(Object.entries(arrangements).map(([name, {title}]) => [name, title])), memory.arrangement, {
    id: 'arrangement', 'aria-label': 'Which inclusions the tree shows',
    onchange() {
      Object.assign(memory, {arrangement: arranger.value, expanded: new Set()});
      rearrange();
    },
  });

  function rearrange() {
    roots = arrange(hierarchy, memory.arrangement);
    openUp(roots, memory.expanded);
    reveal();
  }

  function showRows(scroll) {
    const text = memory.search.trim();
    const rows = text ? search(hierarchy.nodes, text).map((node) => ({node, depth: 0})) : visibleRows(roots, memory.expanded);
    const selected = rows.findIndex((row) => (text ? row.node.name === memory.selected : row.path === memory.path));
    classTree.show(rows, selected, scroll);
    tally.textContent = text ? `${count(rows.length, 'match', 'matches')} among ${count(entries.length, 'class', 'classes')}` : count(entries.length, 'class', 'classes');
  }

  /** reveal opens the way to the selected class. */
  function reveal() {
    const paths = memory.search.trim() ? [] : pathsTo(hierarchy.byName.get(memory.selected));
    for (const path of paths.slice(0, -1)) memory.expanded.add(path);
    memory.path = paths.at(-1);
    showRows(true);
  }

  function showDetails() {
    const node = hierarchy.byName.get(memory.selected);
    details.scrollTop = 0;
    put(details, node ? classDetails(node, goTo, nextDetails())
      : empty('classes', 'Choose a class', 'Its axioms and its instances appear here. A number in the tree is the degree to which the class above subsumes that one.'));
  }

  function goTo(node) {
    Object.assign(memory, {selected: node.name, search: finder.querySelector('input').value = ''});
    reveal();
    showDetails();
    classTree.element.focus({preventScroll: true});
  }

  async function classify() {
    const stopper = new AbortController();
    const again = button({text: 'Classify again', look: 'link', onclick: classify});
    put(status, waiting('Classifying…', button({text: 'Cancel', look: 'small', onclick: () => stopper.abort()})));
    try {
      const lines = await about('/hierarchy', {signal: AbortSignal.any([signal, stopper.signal])});
      hierarchy = buildHierarchy(entries, lines.slice(1));
      put(status, hierarchy.isGraded && arranger, outcome(lines[0].status, lines.stopped, again));
      rearrange();
      showDetails();
    } catch (error) {
      put(status, wasCancelled(error) ? notice('info', 'Cancelled, so the classes are only listed. ', again) : [failure(error), again]);
    }
  }

  view.addEventListener('show', () => showRows(true));
  showRows(false);
  showDetails();
  classify();
  return [h('h1.unseen', 'Classes'), h('.browser', h('.card.flush.tree-pane', finder, status, classTree.element, tally), details)];
}

/** openUp expands the upper levels for as long as the tree stays short. */
function openUp(roots, expanded) {
  const comfortable = 40;
  for (let level = 0; level < 6 && (level > 0 || !expanded.size); level++) {
    const rows = visibleRows(roots, expanded);
    const closed = rows.filter((row) => row.expandable && !row.expanded);
    if (closed.reduce((sum, row) => sum + row.node.children.length, rows.length) > comfortable) return;
    for (const row of closed) expanded.add(row.path);
  }
}

function outcome(status, stopped, again) {
  const cause = sentence(stopped ?? 'stopped at a limit');
  if (status === 'inconsistent') return notice('error', 'The ontology is inconsistent, so it has no hierarchy. ', h('a', {href: '#overview'}, 'See why'));
  if (status === 'unknown') return notice('warning', `${cause} The classes are only listed. `, again);
  return status === 'bounded' && notice('warning', `${cause} What is shown is proven, but some inclusions may be missing. `, again);
}
