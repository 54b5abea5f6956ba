// The classes as a graph, and the rows that show it as a tree. A class may have several parents, and graded inclusions may form cycles.

/** buildHierarchy joins the entries of /names with the lines of /hierarchy, of which there may be none. */
export function buildHierarchy(entries, lines) {
  const nodes = entries.map((entry) => ({...entry, supers: [], subs: [], equals: []}));
  const byName = new Map(nodes.map((node) => [node.name, node]));
  for (const line of lines) {
    const node = byName.get(line.class);
    if (!node) continue;
    node.unsatisfiable = line.unsatisfiable;
    node.supers = line.supers.filter(({name}) => byName.has(name)).map((degree) => ({node: byName.get(degree.name), degree}));
  }
  for (const node of nodes) {
    node.equals = node.supers.filter((up) => isFull(up) && up.node.supers.some((back) => back.node === node && isFull(back))).map((up) => up.node);
  }
  for (const node of nodes) {
    node.supers = node.supers.filter((up) => !node.equals.includes(up.node)).sort((a, b) => strength(b) - strength(a));
    for (const up of node.supers) up.node.subs.push({node, degree: up.degree});
  }
  return {nodes, byName, isGraded: nodes.some((node) => !node.supers.every(isFull))};
}

const isFull = (edge) => edge.degree.fraction === '1';
const strength = ({degree}) => degree.value ?? degree.lower;

/** Each arrangement chooses the parents under which a class stands in the tree. */
export const arrangements = {
  strongest: {
    title: 'Each class under its strongest parents',
    parents(node) {
      const upward = node.supers.filter((up) => !up.node.supers.some((back) => back.node === node && strength(back) > strength(up)));
      return upward.filter((up) => strength(up) === strength(upward[0]));
    },
  },
  all: {title: 'All direct inclusions', parents: (node) => node.supers},
  full: {title: 'Only inclusions of degree 1', parents: (node) => node.supers.filter(isFull)},
};

/** arrange links the classes as a tree, and gives its roots. */
export function arrange({nodes}, arrangement) {
  for (const node of nodes) Object.assign(node, {parents: arrangements[arrangement].parents(node), children: [], reached: false, parent: null});
  for (const node of nodes) {
    for (const up of node.parents) up.node.children.push({node, degree: up.degree});
  }
  return rootsOf(nodes);
}

/** rootsOf gives the classes with no parent, and one class of each cycle that those do not reach. Unsatisfiable ones come first, and lone ones last. */
function rootsOf(nodes) {
  const roots = nodes.filter((node) => !node.parents.length);
  const spread = (starts) => {
    const queue = [...starts];
    for (const node of queue) node.reached = true;
    for (const node of queue) {
      for (const {node: sub} of node.children) {
        if (sub.reached) continue;
        Object.assign(sub, {reached: true, parent: node});
        queue.push(sub);
      }
    }
  };
  spread(roots);
  for (let node of nodes) {
    if (node.reached) continue;
    for (const passed = new Set(); !passed.has(node); node = node.parents[0].node) passed.add(node);
    roots.push(node);
    spread([node]);
  }
  const rank = (node) => (node.unsatisfiable ? 0 : node.children.length ? 1 : 2);
  return roots.sort((a, b) => rank(a) - rank(b));
}

// A row is known by the path to it, since a class may stand in several places.
const extend = (path, node) => `${path}\n${node.name}`;

/** pathsTo gives the paths of the rows from a root down to a class. */
export function pathsTo(node) {
  const chain = [];
  for (; node; node = node.parent) chain.push(node);
  let path = '';
  return chain.reverse().map((step) => (path = extend(path, step)));
}

/** visibleRows lists the roots, and what lies under each row whose path is expanded. No class stands under itself. */
export function visibleRows(roots, expanded) {
  const rows = [];
  const isAbove = (node, row) => {
    while (row && row.node !== node) row = row.above;
    return Boolean(row);
  };
  const pending = roots.map((node) => ({node})).reverse();
  while (pending.length) {
    const {node, degree, above} = pending.pop();
    const row = {node, degree, above, path: extend(above?.path ?? '', node), depth: above ? above.depth + 1 : 0};
    row.expandable = node.children.some((child) => !isAbove(child.node, row));
    row.expanded = row.expandable && expanded.has(row.path);
    rows.push(row);
    for (const child of row.expanded ? node.children.toReversed() : []) {
      if (!isAbove(child.node, row)) pending.push({...child, above: row});
    }
  }
  return rows;
}
