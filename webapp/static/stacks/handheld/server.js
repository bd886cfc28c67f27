import {start} from "./context.js";

const PATIENCE = 12_000;

/** The server takes a slash in a code only as it is. */
export const inPath = code => code.split("/").map(encodeURIComponent).join("/");

/** Stackyard has answered, and will not do it. */
export class Refused extends Error {
  constructor(text, status = 0) {
    super(text);
    this.status = status;
  }
}

/** Nobody knows whether the request arrived. Its message is "offline" or "loggedOut". */
export class Unanswered extends Error {}

async function call(path, pass, body) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), PATIENCE);
  let response, answer;
  try {
    response = await fetch(`/api/sites/${encodeURIComponent(start.site)}/${path}`, {
      method: body ? "POST" : "GET",
      headers: {"Stackyard-Driver": pass, "Content-Type": "application/json"},
      body: body && JSON.stringify(body),
      signal: abort.signal,
    });
    // A proxy, or a server that is starting, answers with a page of its own.
    answer = await response.json();
  } catch {
    throw new Unanswered("offline");
  } finally {
    clearTimeout(timer);
  }
  if (response.ok) return answer;
  if (response.status === 401) throw new Unanswered("loggedOut");
  throw response.status > 500 || !answer.detail ? new Unanswered("offline") : new Refused(answer.detail, response.status);
}

export function get(path, query = {}) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return call(`${path}?${given}`, start.pass);
}

export const post = (path, body, pass) => call(path, pass, body);

/** The pallet's story, or null for one that the site has never seen. */
export const pallet = code =>
  code ? get(`pallets/${inPath(code)}`).catch(fault => (fault.status === 404 ? null : Promise.reject(fault))) : null;
