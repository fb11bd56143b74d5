/** Starts Explore's first screen on the static site, whose pieces were all made ahead. */
import { find } from "../dom.js";
import { Explorer } from "../explore/explorer.js";
import { namesOf } from "../explore/question.js";
import { load } from "./data.js";
import { follow } from "./follow.js";

/** Links with these names are of the heat map, which has a page of its own. */
const OF_THE_SWEEP = ["scope", "cause", "cell"];

const host = find(document, "[data-grid]");
const explorer = new Explorer(JSON.parse(host.dataset.grid ?? ""));
// As in the app, it lies in a shadow tree, where the page's own styles do not reach it.
const shadow = host.attachShadow({ mode: "open" });
shadow.append(find(host, "style"), explorer.root);

follow((query, write) => {
  if (OF_THE_SWEEP.some((name) => query.has(name))) {
    location.replace(`sweep.html${location.hash}`);
    return;
  }
  explorer.onChange = () => write(namesOf(explorer.question));
  explorer.open(query);
  explorer.draw();
  for (const name of ["rates", "rates-measured"])
    load(name).then((pieces) => explorer.receive(pieces ?? {}));
});
