/** The Tour as a Streamlit component. It outlives reruns, and asks nothing of the server. */

import { Tour } from "../course/tour.js";

/** @param {Component<{ course: string, opening: Opening }>} component */
export function render({ data, parentElement }) {
  if (parentElement.querySelector(".sa-course")) return;
  const tour = new Tour(JSON.parse(data.course));
  parentElement.append(tour.element);
  tour.open(data.opening);
}
