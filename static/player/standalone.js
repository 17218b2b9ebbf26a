/** The entry point of an exported page. */

import { explainTerms } from "../course/explain.js";
import { Player } from "./player.js";

export function start() {
  explainTerms();
  const { film, verdict } = JSON.parse(document.getElementById("run")?.textContent ?? "");
  document.getElementById("player")?.append(new Player(film, verdict).element);
}
