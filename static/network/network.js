/** The entry point of a pyvis page. vis-network draws labels and titles as plain text. */

/** @param {any} vis The library, which the page has inlined. */
export function start(vis) {
  const { nodes, edges, options } = JSON.parse(document.getElementById("data")?.textContent ?? "");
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
