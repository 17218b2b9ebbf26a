/** Commands for the server. Each is sent again with the later ones until it is acknowledged. */

/** @typedef {{ kind: string, number?: number } & Record<string, unknown>} Command */

export class Outbox {
  /** @type {Command[]} */ #commands = [];
  #editor = `${Date.now()}-${Math.random()}`;
  #count = 0;
  #trying = false;
  /** The server's session, and the id of its graph, to which the waiting commands apply. */
  #base = { session: "", id: "" };
  online = true;
  /** Whether commands wait because the connection was lost. */
  stranded = false;
  /** @type {(work: unknown) => void} */ post = () => {};

  /** @param {Command} command */
  send(command) {
    this.#commands = [...this.#commands, { ...command, number: ++this.#count }];
    this.#flush();
  }

  /** @param {boolean} trying The server looks for OPT only while it is on show. */
  askForOpt(trying) {
    this.#trying = trying;
    this.#flush();
  }

  /** @param {boolean} online */
  setOnline(online) {
    if (online === this.online) return;
    this.online = online;
    this.#flush();
  }

  /** @returns {Outbox | null} This one, if another editor must finish its work. */
  handOver() {
    [this.#base.session, this.#trying] = ["", false];
    return this.stranded ? this : null;
  }

  #flush() {
    const [editor, commands, { session }] = [this.#editor, this.#commands, this.#base];
    if (this.online) this.post({ session, editor, commands, trying: this.#trying });
    else this.stranded = !this.empty;
  }

  /**
   * @param {{ session: string, id: string, done: [string, number] }} answer
   * @returns {Command[]} The commands that this settles.
   */
  acknowledge({ session, id, done: [editor, number] }) {
    const settled = this.#commands.filter(
      (o) => editor === this.#editor && (o.number ?? 0) <= number,
    );
    this.#commands = this.#commands.slice(settled.length);
    const before = this.#base;
    this.#base = { session, id };
    if (session !== before.session && (!this.empty || this.#trying)) {
      if (id !== before.id) this.#moveToNewGraph();
      this.#flush();
    }
    this.stranded &&= !this.empty;
    return settled;
  }

  /** The edits were of another graph than the server now has, and must not overwrite that one. */
  #moveToNewGraph() {
    const first = this.#commands.findIndex(({ kind }) => kind === "draw" || kind === "type");
    const kept = first < 0 ? [] : [{ kind: "clear" }, ...this.#commands.slice(first)];
    this.#commands = kept.map((command) => ({ ...command, number: ++this.#count }));
  }

  get empty() {
    return !this.#commands.length;
  }

  /** Whether the canvas is ahead of the text until the server is back. */
  get drawnOffline() {
    return !this.online && this.#commands.some(({ kind }) => kind === "draw" || kind === "clear");
  }

  /** Whether the server is making a change that the browser cannot foresee. */
  get awaitsGraph() {
    return this.#commands.some(({ kind }) => kind !== "draw" && kind !== "clear");
  }
}
