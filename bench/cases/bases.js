// The 20 changes of basis at degree 20 beside Sage, each as the first call in its process.
import { dirname } from "node:path";
import { measure, path, report } from "../harness.js";
import { peer } from "../peers.js";
import { firstCall, milliseconds, requireSameTerms } from "../symmetric.js";

const SHAPE = [6, 5, 4, 3, 2];

export default function () {
  const sage = peer("sage");
  const script = [path("peers/symmetric.py"), `[${SHAPE}]`];
  const runs = sage && JSON.parse(measure(`${dirname(sage)}/python`, script).stdout);
  for (const basis of "shemp") {
    for (const target of "shemp".replace(basis, "")) {
      const ours = firstCall({ basis, method: "to", target, shapes: [SHAPE] }, { times: 5 });
      const work = `${basis}[${SHAPE}] in ${target}, ${ours.terms.length} terms`;
      const row = { work, ours: milliseconds(ours.seconds) };
      if (!sage) {
        report({ ...row, peer: "Sage is not installed" });
        continue;
      }
      const { seconds, terms } = runs[basis + target];
      requireSameTerms(ours.terms, terms, work);
      const ratio = seconds / ours.seconds;
      report({ ...row, peer: `Sage ${milliseconds(seconds)}`, ratio, target: "0.5×", met: ratio >= 0.5 });
    }
  }
}
