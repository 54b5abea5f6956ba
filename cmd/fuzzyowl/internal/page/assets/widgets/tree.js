// A tree that draws only the rows on the screen, after the ARIA tree pattern.

import {freshID, h, put} from '../dom.js';
import {icon} from './controls.js';

const rowHeight = 30;
const spareRows = 8;

/**
 * tree shows rows of {depth, expandable, expanded}. draw gives a row's content, onToggle
 * is to call show with new rows, and onSelect is told of each row that is chosen.
 */
export function tree({id, label, draw, onToggle, onSelect}) {
  const sheet = h('.sheet');
  const element = h('.tree', {id, role: 'tree', tabindex: 0, 'aria-label': label, onscroll: paint, onkeydown}, sheet);
  const prefix = freshID();
  let [rows, current, painted] = [[], -1, ''];

  function paint() {
    const first = Math.max(0, Math.floor(element.scrollTop / rowHeight) - spareRows);
    const last = Math.min(rows.length, first + Math.ceil(innerHeight / rowHeight) + 2 * spareRows);
    if (painted === (painted = `${first} ${last}`)) return;
    put(sheet, rows.slice(first, last).map((row, i) => item(row, first + i)));
    markCurrent();
  }

  function item(row, index) {
    return h('.node', {
      id: `${prefix}-${index}`, role: 'treeitem', 'aria-level': row.depth + 1, 'aria-expanded': row.expandable ? row.expanded : null,
      style: {top: `${index * rowHeight}px`, height: `${rowHeight}px`, paddingLeft: `${4 + row.depth * 16}px`},
      onclick: (event) => (row.expandable && event.target.closest('.twisty') ? onToggle(row) : select(index)),
      ondblclick: (event) => row.expandable && !event.target.closest('.twisty') && onToggle(row),
    }, h('span.twisty', row.expandable && icon('chevron')), draw(row));
  }

  function markCurrent() {
    element.removeAttribute('aria-activedescendant');
    for (const node of sheet.children) {
      node.setAttribute('aria-selected', node.id === `${prefix}-${current}`);
      if (node.id === `${prefix}-${current}`) element.setAttribute('aria-activedescendant', node.id);
    }
  }

  function scrollToCurrent(centred) {
    const [top, height] = [current * rowHeight, element.clientHeight];
    if (current < 0 || top >= element.scrollTop && top + rowHeight <= element.scrollTop + height) return;
    if (centred) element.scrollTop = top - height / 2;
    else element.scrollTop = top < element.scrollTop ? top : top + rowHeight - height + 8;
  }

  function select(index) {
    if (!rows.length) return;
    current = Math.max(0, Math.min(rows.length - 1, index));
    scrollToCurrent(false);
    paint();
    markCurrent();
    onSelect(rows[current]);
  }

  function onkeydown(event) {
    const row = rows[current];
    const page = Math.floor(element.clientHeight / rowHeight) - 1;
    const target = {ArrowDown: current + 1, ArrowUp: current - 1, PageDown: current + page, PageUp: current - page, Home: 0, End: rows.length - 1}[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target !== undefined) select(target);
    else if (!row) return;
    else if (event.key === 'ArrowRight') row.expandable && (row.expanded ? select(current + 1) : onToggle(row));
    else if (event.key === 'ArrowLeft' && row.expanded) onToggle(row);
    else if (event.key === 'ArrowLeft') row.depth && select(rows.findLastIndex((other, i) => i < current && other.depth < row.depth));
    else if (event.key === 'Enter' || event.key === ' ') row.expandable && onToggle(row);
    else return;
    event.preventDefault();
  }

  return {
    element,
    select,
    /** show replaces the rows. If reveal is set, it scrolls to the selected one, or else to the top. */
    show(next, selected, reveal) {
      [rows, current, painted] = [next, selected, ''];
      sheet.style.height = `${rows.length * rowHeight}px`;
      if (reveal && current < 0) element.scrollTop = 0;
      if (reveal) scrollToCurrent(true);
      paint();
    },
  };
}
