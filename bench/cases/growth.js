// How time and memory grow with ten times the work.
import { count, G9, requireEqual } from "../counts.js";
import { fixture, report } from "../harness.js";

function tenfold(method, problem, orders) {
  const [small, large] = orders.map((q) => count({ ...problem, q }, ["--method", method, "--threads", 1]));
  const work = (run) => `${method}, (${run.json.q}, ${run.json.e}, ${problem.d})`;
  report({ work: work(small), ours: small.text, megabytes: small.megabytes });
  report({
    work: work(large),
    ours: large.text,
    megabytes: large.megabytes,
    peer: "time beside the row above",
    ratio: large.seconds / small.seconds,
  });
}

export default function () {
  tenfold("points", { g: G9, d: 4 }, [257, 457]);
  tenfold("euclid", { g: G9, d: 4 }, [127, 227]);
  tenfold("fibres", { g: "T^7+T+3", d: 2 }, [5000011, 50000017]);
  const { json } = count({ q: 100003, g: "T^7+T+3", d: 2 }, ["--method", "fibres"]);
  requireEqual(json.generic, fixture("counts.json").find(({ q }) => q === json.q).generic, "The reference count");
}
