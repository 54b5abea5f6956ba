// How the page words things.

export const logics = {lukasiewicz: 'Łukasiewicz', zadeh: 'Zadeh', goedel: 'Gödel', classical: 'Classical'};

export const syntaxes = {
  rdfxml: 'RDF/XML', owx: 'OWL/XML', ofn: 'Functional syntax', ttl: 'Turtle', omn: 'Manchester syntax', fdl: 'fuzzyDL',
};

export const shapes = {
  leftshoulder: 'left shoulder', rightshoulder: 'right shoulder', triangular: 'triangle', trapezoidal: 'trapezoid',
  linear: 'linear', crisp: 'crisp interval', modified: 'modified',
};

export const thousands = (n) => n.toLocaleString('en-US');

export const count = (n, noun, plural = `${noun}s`) => `${thousands(n)} ${n === 1 ? noun : plural}`;

export const baseName = (path) => path.split(/[\\/]/).at(-1);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** sentence makes one of a message from the server. It leaves alone a first word that may be a name. */
export function sentence(text) {
  const opens = /^(a|an|the|no|there|this|it|its|new|only|expected|stopped|product|internal|requests|not|in|of|classic|one|two|unknown|queries) /.test(text);
  return (opens ? capital(text) : text) + (/[.?]$/.test(text) ? '' : '.');
}

export function duration(seconds) {
  if (seconds >= 1) return `${seconds.toFixed(1)} s`;
  return `${(seconds * 1000).toFixed(seconds < 0.01 ? 2 : 0)} ms`;
}

export const place = ({file, line, column}) => [file && baseName(file), line, line && column].filter(Boolean).join(':');
