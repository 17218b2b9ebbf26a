/** Commands for the server. Each is sent again with the later ones until it is acknowledged. */

/** @typedef {{ kind: string, number?: number } & Record<string, unknown>} Command */

export class Outbox {
  /** @type {Command[]} */ #commands = [];
  #editor = `${Date.now()}-${Math.random()}`;
  #count = 0;
  #trying = false;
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

  #flush() {
    this.post({ editor: this.#editor, commands: this.#commands, trying: this.#trying });
  }

  /**
   * @param {[string, number]} done
   * @returns {Command[]} The commands that this settles.
   */
  acknowledge([editor, number]) {
    const settled = this.#commands.filter(
      (o) => editor === this.#editor && (o.number ?? 0) <= number,
    );
    this.#commands = this.#commands.slice(settled.length);
    return settled;
  }

  get empty() {
    return !this.#commands.length;
  }

  /** Whether the server is making a change that the browser cannot foresee. */
  get awaitsGraph() {
    return this.#commands.some(({ kind }) => kind !== "draw" && kind !== "clear");
  }
}
