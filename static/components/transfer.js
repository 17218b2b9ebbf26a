/**
 * Sends chosen files to ui/state/uploads.py, and shows how far they are. The work belongs to the
 * tab, so it goes on when a panel closes, the page changes or the connection comes back.
 */

import { button, el } from "../common/dom.js";
import { isolated } from "../common/format.js";
import { isOnline, isScriptRunning } from "../common/streamlit.js";

/** A file of up to this size goes in one piece. */
const PIECE_BYTES = 256 * 1024;
/** The first piece of a larger one is small, to time a round trip and to get a refusal early. */
const FIRST_BYTES = 4 * 1024;
/** As in ui/state/uploads.py. */
const MAX_PIECE_BYTES = 8 * 1024 * 1024;
/** A click waits behind the piece under way, so pieces grow only while they take less than this. */
const PIECE_MS = 700;
/** Each piece reruns the page, which would cut short what a click has just begun. */
const AFTER_CLICK_MS = 1500;
const RETRY_MS = 10_000;
const TICK_MS = 100;

/**
 * @typedef {{ text: string, is_problem: boolean, in_panel: boolean }} Outcome
 * @typedef {object} Data
 * @property {string} receiver The session and the page. A piece for another one may be lost.
 * @property {{ id: string, received: number, outcome: Outcome | null } | null} answer
 */

/** @param {Blob} piece @returns {Promise<string>} Its bytes, compressed with zlib, in base64. */
async function packed(piece) {
  const blob = await new Response(
    piece.stream().pipeThrough(new CompressionStream("deflate")),
  ).blob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`.split(",")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** One file on its way. */
class Transfer {
  id = `${Date.now()}-${Math.random()}`;
  received = 0;
  #bytes = PIECE_BYTES;
  #roundTrip = Infinity;
  #patience = RETRY_MS;
  /** The last piece that was sent. `idle` is how long the server has not been busy since. */
  #sent = { receiver: "", offset: -1, at: 0, idle: 0 };

  /** @param {File} file @param {string} kind */
  constructor(file, kind) {
    this.file = file;
    this.kind = kind;
  }

  /** @param {number} received */
  confirm(received) {
    if (received > this.received) {
      const took = performance.now() - this.#sent.at;
      const isQuick = this.received && took < 2 * this.#roundTrip + PIECE_MS;
      if (isQuick) this.#bytes = Math.min(4 * this.#bytes, MAX_PIECE_BYTES);
      this.#roundTrip = Math.min(this.#roundTrip, took);
    }
    this.received = received;
  }

  /** Counts idle time. A piece that has had no answer for long is sent again, and smaller. */
  wait() {
    this.#sent.idle += TICK_MS;
    if (this.#sent.idle < this.#patience) return;
    this.#sent = { ...this.#sent, offset: -1, idle: 0 };
    this.#bytes = Math.max(this.#bytes >> 2, FIRST_BYTES);
    this.#patience *= 2;
  }

  /** @param {string} receiver @returns {Promise<object | null>} Null while one is under way. */
  async nextPiece(receiver) {
    const { id, kind, file, received: offset } = this;
    if (this.#sent.offset === offset && this.#sent.receiver === receiver) return null;
    this.#sent = { receiver, offset, at: performance.now(), idle: 0 };
    const bytes = !offset && file.size > this.#bytes ? FIRST_BYTES : this.#bytes;
    const data = await packed(file.slice(offset, offset + bytes));
    return { id, kind, name: file.name, size: file.size, offset, data };
  }
}

/** One message, which stands in the file's panel while that is open, and else in a corner. */
class Status {
  #element = el("div", { class: "sa sa-message sa-transfer" });
  #bar = el("progress", { "aria-label": "Upload" });
  #kind = "";
  /** @type {Outcome | null} */ #outcome = null;

  /** @param {Transfer} transfer @param {() => void} cancel */
  showProgress({ file, kind }, cancel) {
    [this.#kind, this.#outcome, this.#bar.max] = [kind, null, file.size || 1];
    this.#fill("status", `Sending “${isolated(file.name)}”`, this.#bar, button("Cancel", cancel));
  }

  /** @param {number} received */
  advance(received) {
    this.#bar.value = received;
  }

  /** @param {Outcome} outcome */
  showOutcome(outcome) {
    this.#outcome = outcome;
    const close = button("Close", () => this.clear());
    if (outcome.text) this.#fill(outcome.is_problem ? "alert" : "status", outcome.text, close);
    else this.clear();
  }

  clear() {
    this.#kind = "";
    this.#element.remove();
  }

  place() {
    if (!this.#kind) return;
    const panel = document.querySelector(`.sa-chooser[data-kind="${this.#kind}"]`);
    const wasInPanel = this.#element.parentElement?.matches(".sa-chooser");
    if (this.#outcome && (panel ? this.#outcome.in_panel : wasInPanel)) this.clear();
    else if (this.#element.parentElement !== (panel ?? document.body))
      (panel ?? document.body).append(this.#element);
  }

  /** @param {string} role @param {string} text @param {Element[]} controls */
  #fill(role, text, ...controls) {
    this.#element.replaceChildren(el("span", { role }, text), ...controls);
    this.place();
  }
}

class Uploads {
  /** @type {Transfer[]} */ #queue = [];
  #status = new Status();
  #receiver = "";
  #clicked = false;
  #notBefore = 0;
  /** @type {(piece: object) => void} */ #post = () => {};

  constructor() {
    setInterval(() => this.#tick(), TICK_MS);
    for (const kind of ["click", "popstate"]) addEventListener(kind, () => this.#pause(), true);
    addEventListener("beforeunload", (event) => this.#queue.length && event.preventDefault());
  }

  /** @param {File} file @param {string} kind */
  add(file, kind) {
    if (this.#queue.push(new Transfer(file, kind)) === 1) this.#begin();
  }

  /** @param {Data} data @param {(piece: object) => void} post */
  hear({ receiver, answer }, post) {
    [this.#receiver, this.#post] = [receiver, post];
    const [current] = this.#queue;
    if (!current) return;
    if (this.#clicked) this.#pause();
    this.#clicked = false;
    const own = answer?.id === current.id ? answer : null;
    if (own?.outcome) return this.#end(own.outcome);
    current.confirm(own?.received ?? 0);
    this.#status.advance(current.received);
    this.#send();
  }

  #pause() {
    [this.#clicked, this.#notBefore] = [true, performance.now() + AFTER_CLICK_MS];
  }

  #begin() {
    [this.#clicked, this.#notBefore] = [false, 0];
    this.#status.advance(0);
    this.#status.showProgress(this.#queue[0], () => this.#end());
    this.#send();
  }

  #end(outcome = { text: "", is_problem: false, in_panel: false }) {
    this.#queue.shift();
    this.#status.showOutcome(outcome);
    if (this.#queue.length) this.#begin();
  }

  #tick() {
    this.#status.place();
    if (!this.#queue.length) return;
    if (isOnline() && !isScriptRunning()) this.#queue[0].wait();
    this.#send();
  }

  async #send() {
    const [current] = this.#queue;
    if (!this.#receiver || !isOnline() || performance.now() < this.#notBefore) return;
    try {
      const piece = await current.nextPiece(this.#receiver);
      if (piece && current === this.#queue[0]) this.#post(piece);
    } catch {
      const text = `Your browser could not read “${isolated(current.file.name)}”. Choose it again.`;
      if (current === this.#queue[0]) this.#end({ text, is_problem: true, in_panel: false });
    }
  }
}

export function tabUploads() {
  /** @type {Window & { subannealUploads?: Uploads }} */
  const tab = window;
  tab.subannealUploads ??= new Uploads();
  return tab.subannealUploads;
}

/** @param {Component<Data>} component */
export function render({ data, setTriggerValue }) {
  tabUploads().hear(data, (piece) => setTriggerValue("piece", piece));
}
