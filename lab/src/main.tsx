import "./styles/base.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/results.css";

import { render } from "preact";

import { App } from "./App";
import { acceptDrops } from "./openFiles";
import { followAddress } from "./state/store";

const root = document.getElementById("lab");
if (root) {
  followAddress();
  acceptDrops();
  root.replaceChildren();
  render(<App />, root);
}
