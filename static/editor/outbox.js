/** Orders for the server. Each is sent again with the later ones until it is acknowledged. */

/** @typedef {{ kind: string, number?: number } & Record<string, unknown>} Order */

export class Outbox {
  /** @type {Order[]} */ #orders = [];
  #editor = `${Date.now()}-${Math.random()}`;
  #count = 0;
  #trying = false;
  /** @type {(work: unknown) => void} */ post = () => {};

  /** @param {Order} order */
  send(order) {
    this.#orders = [...this.#orders, { ...order, number: ++this.#count }];
    this.#flush();
  }

  /** @param {boolean} trying The server looks for OPT only while it is on show. */
  askForOpt(trying) {
    this.#trying = trying;
    this.#flush();
  }

  #flush() {
    this.post({ editor: this.#editor, orders: this.#orders, trying: this.#trying });
  }

  /**
   * @param {[string, number]} done
   * @returns {Order[]} The orders that this settles.
   */
  acknowledge([editor, number]) {
    const settled = this.#orders.filter(
      (o) => editor === this.#editor && (o.number ?? 0) <= number,
    );
    this.#orders = this.#orders.slice(settled.length);
    return settled;
  }

  get empty() {
    return !this.#orders.length;
  }

  /** Whether the server is making a change that the browser cannot foresee. */
  get awaitsGraph() {
    return this.#orders.some(({ kind }) => kind !== "draw" && kind !== "clear");
  }
}
