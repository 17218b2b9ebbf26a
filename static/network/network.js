/** The entry point of a pyvis page. vis-network draws labels and titles as plain text. */

/**
 * Puts underscores before the ids that vis-network would confuse. It keeps nodes as properties, so
 * the number 0 and the name "0" are one, and names such as "constructor" are taken.
 * @param {{ id: string | number }[]} nodes @param {Record<"from" | "to", string | number>[]} edges
 */
function makeIdsDistinct(nodes, edges) {
  const taken = new Set(nodes.map(({ id }) => id));
  const changed = new Map();
  for (const node of nodes) {
    let id = `${node.id}`;
    if (!(id in {} || (id !== node.id && taken.has(id)))) continue;
    while (id in {} || taken.has(id)) id = `_${id}`;
    taken.add(id);
    changed.set(node.id, id);
    node.id = id;
  }
  for (const edge of edges) {
    [edge.from, edge.to] = [edge.from, edge.to].map((id) => changed.get(id) ?? id);
  }
}

/** @param {any} vis The library, which the page has inlined. */
export function start(vis) {
  const { nodes, edges, options } = JSON.parse(document.getElementById("data")?.textContent ?? "");
  makeIdsDistinct(nodes, edges);
  const data = { nodes: new vis.DataSet(nodes), edges: new vis.DataSet(edges) };
  const network = new vis.Network(document.getElementById("network"), data, options);
  const physics = /** @type {HTMLInputElement} */ (document.getElementById("physics"));
  const apply = () => network.setOptions({ physics: { enabled: physics.checked } });
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  physics.checked = !calm && options.physics !== false && options.physics?.enabled !== false;
  physics.addEventListener("change", apply);
  apply();

  // The graph stays in view while it settles, until the user takes over.
  let following = true;
  const fit = () => following && network.fit({ maxZoomLevel: 1.5 });
  const timer = setInterval(fit, 100);
  network.once("stabilized", () => {
    fit();
    clearInterval(timer);
  });
  for (const event of ["dragStart", "zoom"]) {
    network.on(event, () => {
      following = false;
    });
  }
  network.on("resize", fit);
  // As on pyvis's own page, scripts can reach the network.
  Object.assign(window, { network });
}
