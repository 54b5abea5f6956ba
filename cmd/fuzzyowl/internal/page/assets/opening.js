// The ways to open and close a file, none of which loses edits without asking.

import {Refusal} from './api.js';
import {h} from './dom.js';
import {close, open, session} from './session.js';
import {attempt, confirm, toast} from './widgets/notices.js';
import {baseName, count, thousands} from './words.js';

async function mayLeave() {
  return !session.unsaved || confirm({
    title: 'Discard your edits?',
    text: `You have made ${count(session.edits.length, 'edit')} to ${baseName(session.source.name)} and have not downloaded the result.`,
    yes: 'Discard',
    no: 'Keep editing',
  });
}

export async function openSource(source) {
  if (await mayLeave()) await attempt(() => open(source));
}

export async function closeSource() {
  if (await mayLeave()) await close();
}

function openFile(file) {
  return attempt(async () => {
    const most = session.status.max_upload;
    if (file.size > most) {
      throw new Refusal(413, `${file.name} has more than ${thousands(most)} bytes; name it after "fuzzyowl serve", or raise --max-upload`);
    }
    // A copy, since a File cannot be read again once it has changed on the disk.
    await openSource({kind: 'file', name: file.name, blob: new Blob([await file.arrayBuffer()])});
  });
}

const picker = h('input', {
  id: 'file-picker', type: 'file', hidden: true,
  async onchange() {
    if (picker.files.length) await openFile(picker.files[0]);
    picker.value = '';
  },
});

export const chooseFile = () => picker.click();

export function acceptDrops() {
  const veil = h('.drop-veil', {hidden: true}, h('', 'Drop the file to open it'));
  document.body.append(picker, veil);
  const carriesFiles = (event) => event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  veil.addEventListener('dragleave', () => (veil.hidden = true));
  addEventListener('drop', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    veil.hidden = true;
    const {files} = event.dataTransfer;
    if (files.length > 1) toast('Drop one file at a time. To read imports too, name the file after "fuzzyowl serve".', 'warning');
    else if (files.length) openFile(files[0]);
  });
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], {type: 'application/octet-stream'}));
  h('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
