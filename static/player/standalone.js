/** The entry point of an exported page. */

import { explainTerms } from "../course/explain.js";
import { mount, Player } from "./player.js";

export function start() {
  explainTerms();
  const { film, optimum, options } = JSON.parse(document.getElementById("run")?.textContent ?? "");
  mount(
    document.getElementById("player") ?? document.body,
    () => new Player(film, optimum, options),
  );
}
