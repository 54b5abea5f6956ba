// What is open: a source, the document read from it, and the edits and options that make the document on show.
// The edits live here, not on the server, so they outlast a reload of the file, of the page and of the server.

import {parameters, Refusal, request} from './api.js';

export const session = {
  /** status is the server's. */
  status: null,
  /** source is {kind: 'served' | 'example' | 'file', name, blob}. */
  source: null,
  base: null,
  doc: null,
  /** Each edit is {edit, title, detail}, with an error if it does not fit the base. */
  edits: [],
  undone: [],
  options: {},
  /** unsaved is set if the edits have changed since the last download. */
  unsaved: false,
  /** memory is where views keep their place while the source stays open. */
  memory: {},
};

/** events announces 'change' when session.doc is another, and 'busy' with whether one is being made. */
export const events = new EventTarget();

let queue = Promise.resolve();
let waiting = 0;

/** inOrder runs changes one after another, so that none builds on a state that another is replacing. */
function inOrder(change) {
  const announce = (step) => events.dispatchEvent(new CustomEvent('busy', {detail: (waiting += step) > 0}));
  announce(1);
  const outcome = queue.then(change).finally(() => announce(-1));
  queue = outcome.catch(() => {});
  return outcome;
}

async function fetchBase(source) {
  if (source.kind === 'served') {
    const {served} = session.status = await request('/status');
    if (served?.name !== source.name) throw new Refusal(410, `the server no longer serves ${source.name}`);
    return request(`/documents/${served.id}`);
  }
  const blob = source.kind === 'example' ? await request(`/examples/${source.name}`) : source.blob;
  if (!blob) throw new Refusal(410, `the server no longer has ${source.name}; open it again`);
  return request(`/documents${parameters({name: source.name})}`, {method: 'POST', body: blob});
}

/** derive gives the state for a source, edits and options. It gets the base anew if there is none, or the server has lost it. */
async function derive({source, base, edits, options}) {
  const fresh = !base;
  base ??= await fetchBase(source);
  if (!edits.length && !Object.keys(options).length) return {source, base, doc: base, edits, options};
  try {
    const doc = await request(`/documents/${base.id}/versions`, {json: {...options, edits: edits.map((entry) => entry.edit)}});
    return {source, base, doc, options, edits: edits.map((entry, i) => ({...entry, error: doc.edits[i].error}))};
  } catch (error) {
    if (fresh || error.status !== 404) throw error;
    return derive({source, edits, options});
  }
}

const forget = (doc) => request(`/documents/${doc.id}`, {method: 'DELETE'}).catch(() => {});

let cache = new Map();
let lifetime = new AbortController();

/** documentSignal ends when another document is on show. */
export const documentSignal = () => lifetime.signal;

function commit(next) {
  const former = new Set([session.doc, session.base]);
  Object.assign(session, next);
  cache = new Map();
  lifetime.abort();
  lifetime = new AbortController();
  remember();
  events.dispatchEvent(new Event('change'));
  for (const doc of former) {
    if (doc && doc.id !== session.doc?.id && doc.id !== session.base?.id) forget(doc);
  }
}

const storageKey = 'fuzzyowl.session';

function remember() {
  const {source, base, edits, options, unsaved} = session;
  if (!source) return sessionStorage.removeItem(storageKey);
  sessionStorage.setItem(storageKey, JSON.stringify({source: {kind: source.kind, name: source.name}, id: base.id, edits, options, unsaved}));
}

/** stranded holds the edits of a source that could not be restored, until that is opened again. */
let stranded = null;

const blank = () => ({source: null, base: null, doc: null, edits: [], undone: [], options: {}, unsaved: false, memory: {}});

export function open(source) {
  return inOrder(async () => {
    const {edits, options, unsaved} = stranded?.source.name === source.name ? stranded : blank();
    commit({...blank(), unsaved, ...await derive({source, edits, options})});
    if (edits.length) stranded = null;
  });
}

export const close = () => inOrder(() => commit(blank()));

/** restore opens what this tab had open. It gives the saved state if that holds edits and cannot be opened. */
export function restore() {
  return inOrder(async () => {
    const saved = JSON.parse(sessionStorage.getItem(storageKey));
    if (!saved) return null;
    try {
      const base = saved.source.kind === 'file' ? await request(`/documents/${saved.id}`) : null;
      commit({...blank(), unsaved: saved.unsaved, ...await derive({...saved, base})});
    } catch {
      stranded = saved.edits.length ? saved : null;
    }
    return stranded;
  });
}

/** reload makes the edits on the new version of the served file. It reports whether that file is still open. */
export function reload() {
  return inOrder(async () => {
    if (session.source?.kind !== 'served') return false;
    commit(await derive({...session, base: null}));
    return true;
  });
}

export const setOption = (name, value) => inOrder(async () => commit(await derive({...session, options: {...session.options, [name]: value}})));

/** addEdit keeps an edit only if it fits. */
export function addEdit(entry) {
  return inOrder(async () => {
    const next = await derive({...session, edits: [...session.edits, entry]});
    const {error} = next.edits.at(-1);
    if (error) {
      forget(next.doc);
      throw new Refusal(422, error);
    }
    commit({...next, undone: [], unsaved: true});
  });
}

/** reviseEdits takes a function from the session to its next edits and undone edits. */
function reviseEdits(revise) {
  return inOrder(async () => {
    const {edits, undone} = revise(session);
    commit({...await derive({...session, edits}), undone, unsaved: edits.length > 0});
  });
}

export const undo = () => reviseEdits(({edits, undone}) => ({edits: edits.slice(0, -1), undone: [...undone, ...edits.slice(-1)]}));
export const redo = () => reviseEdits(({edits, undone}) => ({edits: [...edits, ...undone.slice(-1)], undone: undone.slice(0, -1)}));

/** takeBack removes one edit, which redo can bring back. */
export const takeBack = (entry) => reviseEdits(({edits, undone}) => ({edits: edits.filter((other) => other.edit !== entry.edit), undone: [...undone, entry]}));

export function markSaved() {
  session.unsaved = false;
  remember();
}

/** about is a request about the document on show. If the server has lost that, it is made again, which ends the old views' signals. */
export async function about(path, options) {
  const {doc} = session;
  try {
    return await request(`/documents/${doc.id}${path}`, options);
  } catch (error) {
    if (error.status !== 404) throw error;
    await inOrder(async () => session.doc === doc && commit(await derive({...session, base: null})));
    return request(`/documents/${session.doc.id}${path}`, options);
  }
}

/** shared is about for a reply that several views need. */
export function shared(path) {
  const current = cache;
  if (!current.has(path)) {
    current.set(path, about(path, {signal: lifetime.signal}));
    current.get(path).catch(() => current.delete(path));
  }
  return current.get(path);
}
