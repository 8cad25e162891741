import { euclidPanel } from "./euclid-panel.js";
import { Notebook } from "./notebook/notebook.js";
import { pushAddress, readAddress } from "./page/address.js";
import { byId } from "./page/dom.js";
import { stopAll } from "./page/slot.js";
import { showTab, type Tab, watchTabs } from "./page/tabs.js";
import { typesetPage } from "./page/typeset.js";

typesetPage();

const panels = { euclid: euclidPanel(), sym: new Notebook() };
/** A tab computes when it is first shown. */
let waiting = new Set<Tab>();

function open(tab: Tab): void {
  showTab(tab);
  if (waiting.delete(tab)) panels[tab].load(readAddress());
}

function followAddress(): void {
  for (const panel of Object.values(panels)) panel.clear();
  waiting = new Set(["euclid", "sym"]);
  open(readAddress().tab === "sym" ? "sym" : "euclid");
}

watchTabs((tab) => {
  pushAddress({ tab: tab === "sym" ? tab : "" });
  open(tab);
});
byId("stop").addEventListener("click", stopAll);
document.addEventListener("keydown", ({ key }) => key === "Escape" && stopAll());
// Unlike hashchange, this also comes when a link leads to the address that the page already has.
window.addEventListener("popstate", followAddress);
followAddress();
