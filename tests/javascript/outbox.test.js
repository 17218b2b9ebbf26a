/** The editor's outbox, against a server that is played by hand. test_outbox.py runs this. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { Outbox } from "../../static/editor/outbox.js";

/** An outbox that has heard from session "one" about graph "g". */
function connected() {
  const [outbox, posts] = [new Outbox(), []];
  outbox.post = (work) => posts.push(work);
  outbox.acknowledge({ session: "one", id: "g", done: ["", 0] });
  const answer = (number, { session = "one", id = "g", editor = posts[0].editor } = {}) =>
    outbox.acknowledge({ session, id, done: [editor, number] }).map(({ kind }) => kind);
  const sent = () => posts.at(-1).commands.map(({ kind, number }) => `${kind} ${number}`);
  return { outbox, posts, answer, sent };
}

const send = (outbox, ...kinds) => {
  for (const kind of kinds) outbox.send({ kind });
};

test("a command is sent again with the later ones until it is acknowledged", () => {
  const { outbox, answer, sent } = connected();
  send(outbox, "draw", "undo");
  assert.deepEqual(sent(), ["draw 1", "undo 2"]);
  assert.deepEqual(answer(1), ["draw"]);
  assert.deepEqual(answer(1), []);
  send(outbox, "type");
  assert.deepEqual(sent(), ["undo 2", "type 3"]);
  assert.deepEqual(answer(3), ["undo", "type"]);
  assert.ok(outbox.empty);
});

test("an answer to another editor settles nothing", () => {
  const { outbox, answer } = connected();
  send(outbox, "draw");
  assert.deepEqual(answer(5, { editor: "another" }), []);
  assert.ok(!outbox.empty);
});

test("commands wait while the line is down, and are stranded until they are acknowledged", () => {
  const { outbox, posts, answer, sent } = connected();
  outbox.setOnline(false);
  assert.ok(!outbox.stranded);
  send(outbox, "draw");
  assert.deepEqual([posts.length, outbox.stranded, outbox.drawnOffline], [0, true, true]);
  outbox.setOnline(true);
  assert.deepEqual([sent(), outbox.stranded, outbox.drawnOffline], [["draw 1"], true, false]);
  answer(0);
  assert.ok(outbox.stranded);
  answer(1);
  assert.ok(!outbox.stranded);
});

test("a new session with the same graph gets the waiting commands as they are", () => {
  const { outbox, posts, answer, sent } = connected();
  send(outbox, "undo", "draw");
  answer(0, { session: "two" });
  assert.deepEqual([posts.at(-1).session, sent()], ["two", ["undo 1", "draw 2"]]);
});

test("a new session with another graph gets the edits on a fresh canvas", () => {
  const { outbox, answer, sent } = connected();
  send(outbox, "undo", "type", "draw");
  answer(0, { session: "two", id: "other" });
  assert.deepEqual(sent(), ["clear 4", "type 5", "draw 6"]);
});

test("an undo is never applied to another graph", () => {
  const { outbox, answer } = connected();
  send(outbox, "undo");
  answer(0, { session: "two", id: "other" });
  assert.ok(outbox.empty);
});

test("a new session is asked for OPT again, and otherwise left alone", () => {
  const { outbox, posts, answer } = connected();
  outbox.askForOpt(true);
  answer(0, { session: "two" });
  assert.deepEqual([posts.at(-1).session, posts.at(-1).trying], ["two", true]);
  outbox.askForOpt(false);
  answer(0, { session: "three" });
  assert.equal(posts.at(-1).session, "two");
});

test("only stranded commands pass to the next editor, which sends them anew", () => {
  const { outbox, posts, answer, sent } = connected();
  send(outbox, "draw");
  assert.equal(outbox.handOver(), null);
  outbox.setOnline(false);
  assert.equal(outbox.handOver(), outbox);
  outbox.setOnline(true);
  answer(0);
  assert.deepEqual([posts.at(-1).session, sent()], ["one", ["draw 1"]]);
});

test("the editor awaits the server's graph only for a change that it cannot foresee", () => {
  const { outbox } = connected();
  send(outbox, "draw", "clear");
  assert.ok(!outbox.awaitsGraph);
  send(outbox, "undo");
  assert.ok(outbox.awaitsGraph);
});
