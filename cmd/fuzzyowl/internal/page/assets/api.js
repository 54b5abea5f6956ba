// Requests to the server's JSON API.

export class Refusal extends Error {
  /** The status is 0 if the server did not answer. */
  constructor(status, message, problems = []) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

/** request gives the reply as an object, as an array if it has an object on each line, or as text. */
export async function request(path, {method, json, body = json && JSON.stringify(json), signal} = {}) {
  let response, text;
  try {
    response = await fetch(`/api/v1${path}`, {method: method ?? (body ? 'POST' : 'GET'), body, signal});
    text = await response.text();
  } catch {
    signal?.throwIfAborted();
    throw new Refusal(0, 'the server does not answer; is fuzzyowl serve still running?');
  }
  signal?.throwIfAborted();
  const type = response.headers.get('Content-Type');
  let reply = text;
  if (type === 'application/json') reply = JSON.parse(text);
  if (type === 'application/x-ndjson') reply = text.split('\n').filter(Boolean).map((line) => JSON.parse(line));
  if (!response.ok) throw new Refusal(response.status, reply.error ?? response.statusText, reply.problems);
  const stopped = response.headers.get('Fuzzyowl-Stopped');
  if (stopped) reply.stopped = stopped;
  return reply;
}

export const parameters = (values) => `?${new URLSearchParams(values)}`;
