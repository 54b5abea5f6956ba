// Starts the page, and follows the served file.

import {request} from './api.js';
import {acceptDrops} from './opening.js';
import {events, open, reload, restore, session} from './session.js';
import {showBanner, showShell} from './shell.js';
import {attempt, toast} from './widgets/notices.js';
import {baseName, count} from './words.js';

const lookInterval = 700;

async function start() {
  session.status = await request('/status');
  const stranded = await restore();
  if (!session.source && !stranded && session.status.served) await open({kind: 'served', name: session.status.served.name});
  if (stranded) toast(`Open ${baseName(stranded.source.name)} again to get back your ${count(stranded.edits.length, 'edit')}.`, 'warning');
}

async function reloadServed() {
  if (!await reload()) return;
  const {source, edits} = session;
  const unfit = edits.filter((entry) => entry.error).length;
  let news = `${baseName(source.name)} was saved, and is reloaded.`;
  if (unfit) news += ` ${count(unfit, 'edit')} of yours cannot be applied to it; Annotate keeps the list.`;
  else if (edits.length) news += ' Your edits are applied to the new version.';
  toast(news, unfit ? 'warning' : 'info');
}

async function look() {
  try {
    const {served} = session.status = await request('/status');
    if (session.source?.kind === 'served' && served?.id !== session.base.id) await reloadServed();
    showBanner(null);
  } catch (error) {
    showBanner(error.message);
  }
}

async function follow() {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, lookInterval));
    if (!document.hidden) await look();
  }
}

addEventListener('beforeunload', (event) => session.unsaved && event.preventDefault());
events.addEventListener('busy', ({detail}) => document.body.setAttribute('aria-busy', detail));
await attempt(start);
showShell();
acceptDrops();
follow();
