/** The editor. It shows each edit at once; the server checks it, and keeps the history. */

import { button, el, put } from "../common/dom.js";
import { legend, ringEntry } from "../common/legend.js";
import { typeset } from "../common/typeset.js";
import { EDGE_ENTRIES, STYLES } from "../graph/styles.js";
import { vertexChooser } from "../player/chooser.js";
import { deleteSelection, editInPlace, hint, selectionBar } from "./actions.js";
import { Board } from "./board.js";
import { addEdge, addVertex, move, Refusal } from "./edits.js";
import { listenForGestures } from "./gestures.js";
import { groupList } from "./groups.js";
import { marksOf, score } from "./trial.js";
import { Typing, withIsolatedQuotes } from "./typing.js";

/**
 * @typedef {import("../graph/plane.js").Point} Point
 * @typedef {object} Data What ui/editor/canvas.py sends.
 * @property {string} session
 * @property {string} id
 * @property {GraphData} graph
 * @property {string} text
 * @property {string} locked Why the graph cannot be edited, or empty.
 * @property {[string, number]} done
 * @property {string} problem
 * @property {string} textProblem
 * @property {string} rejectedText
 * @property {string[]} textNotes
 * @property {string} outcome What the run returns, to be typeset.
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {import("./trial.js").Opt | null} opt
 */

const OFFLINE =
  "The server is out of reach. Keep this tab open: what you draw is saved when it is back.";

export class Editor {
  /** Whether the next click names the head for the selected tails. */
  aiming = false;
  #trying = false;
  /** @type {Set<string>} */ #tried = new Set();
  #problem = "";
  /** @type {Set<string>} The kinds of command that were settled since the last graph was taken. */
  #settled = new Set();
  #typing = new Typing((command) => this.#send(command));
  #bar = el("div", { class: "sa-buttons sa-selection", "data-value": "selection" });
  #hint = el("p", { class: "sa-hint", role: "status", "data-value": "hint" });
  #outcome = el("p", { class: "sa-outcome", role: "status", "data-value": "outcome" });
  #legend = el("div");
  #members = el("section", { class: "sa-panel sa-members", "aria-label": "Your set" });
  /** @type {ReturnType<typeof vertexChooser> | null} */ #chooser = null;
  #tools = {
    clear: button("New", () => this.#clear(), { title: "Start a blank canvas" }),
    undo: button("Undo", () => this.#send({ kind: "undo" }), { title: "Ctrl+Z" }),
    redo: button("Redo", () => this.#send({ kind: "redo" }), { title: "Ctrl+Shift+Z" }),
    tidy: button("Tidy", () => this.#send({ kind: "tidy" }), { title: "Lay the graph out afresh" }),
    trying: button("Try a set", () => this.#try(!this.#trying)),
    run: button("Run", () => this.#send({ kind: "run" })),
  };
  #data;

  /** @param {Data} data @param {import("./outbox.js").Outbox} outbox */
  constructor(data, outbox) {
    this.outbox = outbox;
    this.#data = { ...data, id: "" };
    this.graph = data.graph;
    this.board = new Board(data.graph);
    this.groups = groupList(this);
    this.#tools.run.classList.add("sa-primary");
    const tools = el("div", { class: "sa-buttons sa-tools" }, ...Object.values(this.#tools));
    const parts = [this.#bar, this.board.element, el("div", {}, this.#hint, this.#legend)];
    this.element = el(
      "div",
      { class: "sa sa-editor" },
      el("section", { class: "sa-panel sa-graph", "aria-label": "Drawing" }, ...parts),
      tools,
      el(
        "div",
        { class: "sa-side" },
        this.#outcome,
        this.#members,
        this.#typing.element,
        this.groups.element,
      ),
    );
    listenForGestures(this.board, {
      editing: () => this.#editing,
      click: (at, vertex) => this.#click(at, vertex),
      doubleClick: (at, vertex) => this.#doubleClick(at, vertex),
      drop: (drag) => this.#drop(drag),
    });
    this.element.addEventListener("pointerdown", () => {
      this.#problem = "";
    });
    const listening = new AbortController();
    /** @param {KeyboardEvent} event */
    const onKey = (event) => (this.element.isConnected ? this.#key(event) : listening.abort());
    document.addEventListener("keydown", onKey, { signal: listening.signal });
  }

  get #editing() {
    return !this.#trying && !this.#data.locked;
  }

  /** @param {Data} data */
  receive(data) {
    for (const { kind } of this.outbox.acknowledge(data)) {
      this.#settled.add(kind);
      this.#problem = withIsolatedQuotes(data.problem) || this.#problem;
    }
    if (!this.outbox.empty) {
      this.element.setAttribute("aria-busy", "true");
      return;
    }
    const [settled, changed] = [this.#settled, data.id !== this.#data.id];
    this.#settled = new Set();
    this.#data = data;
    const onlyTyped = settled.has("type") && [...settled].every((k) => k === "type" || k === "run");
    if (changed || settled.size) {
      this.#typing.show(data, !onlyTyped);
      this.#take(data.graph);
    }
    if (changed && !settled.size) this.#problem = "";
    this.#render();
    // The user's own strokes leave the view alone; a graph from elsewhere is brought into it.
    const inPlace = settled.size && !settled.has("tidy") && !settled.has("clear");
    if (changed && !settled.has("draw") && !(inPlace && this.board.showsAll)) this.board.fit();
  }

  /** @param {boolean} online */
  setOnline(online) {
    this.outbox.setOnline(online);
    this.#render();
  }

  /** @param {GraphData} graph */
  #take(graph) {
    const shape = (/** @type {GraphData} */ g) => JSON.stringify([g.names, g.tails, g.heads]);
    if (shape(graph) !== shape(this.graph)) {
      [this.board.selection, this.board.drag] = [{ vertices: [], edge: null }, null];
      [this.aiming, this.#chooser] = [false, null];
    }
    this.graph = graph;
    if (graph.partial && this.#trying) this.#try(false);
  }

  /**
   * @param {(graph: GraphData) => GraphData} change
   * @returns {boolean} Whether it was made.
   */
  edit(change) {
    try {
      if (this.outbox.awaitsGraph) throw new Refusal("The last change is on its way. Try again.");
      if (this.#data.locked) throw new Refusal(this.#data.locked);
      if (this.#data.textProblem) throw new Refusal("Mend or discard the text first.");
      const graph = change(this.graph);
      this.graph = { ...graph, vertexCount: graph.names.length };
      this.#chooser = null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#problem = error.message;
      this.#render();
      return false;
    }
    this.#send({ kind: "draw", graph: this.graph });
    return true;
  }

  #clear() {
    const nothing = { names: [], points: [], tails: [], heads: [], weights: [], groups: [] };
    if (this.#trying) this.#try(false);
    this.#data = { ...this.#data, locked: "", textProblem: "" };
    this.#take({ ...nothing, exact: false, vertexCount: 0, partial: "" });
    this.#send({ kind: "clear" });
    this.board.fit();
  }

  /** @param {import("./outbox.js").Command} command */
  #send(command) {
    if (command.kind !== "type") this.#typing.flush();
    this.#problem = "";
    this.outbox.send(command);
    this.#render();
  }

  /** @param {number[]} vertices @param {number | null} edge */
  select(vertices, edge = null) {
    this.board.selection = this.#editing ? { vertices, edge } : { vertices: [], edge: null };
    this.aiming = false;
    this.#render();
  }

  aim() {
    this.aiming = !this.aiming;
    this.#render();
  }

  /** @param {boolean} trying */
  #try(trying) {
    this.#trying = trying;
    this.outbox.askForOpt(trying);
    this.select([]);
  }

  /** @param {number} vertex */
  #flip(vertex) {
    const name = this.graph.names[vertex];
    if (!this.#tried.delete(name)) this.#tried.add(name);
    this.#render();
  }

  /** @param {Point} at @param {number | null} vertex */
  #click(at, vertex) {
    if (this.#trying && vertex !== null) this.#flip(vertex);
    if (!this.#editing) return;
    const { vertices, edge } = this.board.selection;
    if (vertex === null) {
      const under = this.board.edgeAt(at);
      if (under !== null || edge !== null || vertices.length) this.select([], under);
      else this.edit((graph) => addVertex(graph, this.board.toGraph(at)));
    } else if (vertices.includes(vertex)) this.select(vertices.filter((v) => v !== vertex));
    else if (this.aiming) this.#connect(vertices, vertex);
    else this.select([...vertices, vertex]);
  }

  /** @param {Point} at @param {number | null} vertex */
  #doubleClick(at, vertex) {
    if (vertex === null) this.select([], this.board.edgeAt(at));
    else this.select([vertex]);
    editInPlace(this);
  }

  /** @param {import("./board.js").Drag} drag */
  #drop({ vertices, from, to, target }) {
    const [a, b] = [from, to].map((point) => this.board.toGraph(point));
    if (!vertices.length) this.select(this.board.verticesWithin(from, to));
    else if (target !== null) this.#connect(vertices, target);
    else this.edit((graph) => move(graph, vertices, { x: b.x - a.x, y: b.y - a.y }));
  }

  /** @param {number[]} tails @param {number} head */
  #connect(tails, head) {
    if (this.edit((graph) => addEdge(graph, tails, [head]))) this.select([]);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    // A new group leaves the focus in its limit, where undo is still meant for the drawing.
    const undoing = (event.ctrlKey || event.metaKey) && /^[yz]$/i.test(event.key);
    if (undoing && target.closest(".sa-groups")) target.blur();
    else if (target.closest('input, textarea, select, [role="dialog"]') || !target.isConnected)
      return;
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key === "z") this.#send({ kind: event.shiftKey ? "redo" : "undo" });
      else if (key === "y") this.#send({ kind: "redo" });
      else if (key === "a") this.select(this.graph.names.map((_, vertex) => vertex));
      else return;
      event.preventDefault();
    } else if (key === "delete" || key === "backspace") deleteSelection(this);
    else if (key === "escape") {
      this.#problem = "";
      this.select([]);
    } else if (key === "f2" || (/^[\d.,+−-]$/.test(key) && this.board.selection.edge !== null)) {
      editInPlace(this);
    }
  }

  #render() {
    const [{ graph, board }, tools, data] = [this, this.#tools, this.#data];
    const marks = marksOf(graph, this.#trying ? this.#tried : new Set());
    board.show(graph, marks);
    this.groups.show();
    this.#typing.setOutdated(this.outbox.drawnOffline);
    const opt = this.outbox.empty ? data.opt : null;
    const bar = this.#trying ? [el("p", {}, score(graph, marks, opt))] : selectionBar(this);
    // A button that is replaced between press and release would lose its click.
    const { selection } = board;
    const stamp = JSON.stringify([el("p", {}, ...bar).innerHTML, selection]);
    if (this.#bar.dataset.stamp !== stamp) this.#bar.replaceChildren(...bar);
    this.#bar.dataset.stamp = stamp;

    const advice = this.#trying ? "Click vertices in and out of your set." : data.locked;
    const problem = this.#problem || (this.outbox.online ? "" : OFFLINE);
    put(this.#hint, problem || advice || hint(this));
    this.#hint.classList.toggle("sa-problem", problem !== "");
    const chosen = [ringEntry("in your set", STYLES.chosen), ...EDGE_ENTRIES];
    put(this.#legend, legend(this.#trying ? chosen : [ringEntry("selected", STYLES.moved)]));
    this.#members.hidden = !this.#trying;
    if (this.#trying) this.#showMembers(marks);

    // Not `disabled`, which would drop the keyboard's focus after the last step.
    tools.undo.setAttribute("aria-disabled", `${!data.canUndo && this.outbox.empty}`);
    tools.redo.setAttribute("aria-disabled", `${!data.canRedo && !this.outbox.awaitsGraph}`);
    tools.tidy.disabled = data.locked !== "" || graph.names.length < 2;
    tools.trying.disabled = graph.partial !== "" || !(graph.names.length || this.#trying);
    tools.trying.setAttribute("aria-pressed", `${this.#trying}`);
    put(this.#outcome, typeset(data.outcome));
    put(tools.run, `Run Algorithm ${graph.groups.length ? 2 : 1}`);
    this.element.setAttribute("aria-busy", `${!this.outbox.empty}`);
    this.element.classList.toggle("sa-blank", !graph.names.length);
  }

  /** @param {number[]} marks */
  #showMembers(marks) {
    if (!this.#chooser) {
      this.#chooser = vertexChooser(this.graph.names, "Vertex to add or remove", (vertex) =>
        this.#flip(vertex),
      );
      this.#members.replaceChildren(el("h2", {}, "Your set"), this.#chooser.element);
    }
    this.#chooser.press(marks);
  }
}
