// Scripts written against release 0.1.0 keep working: each key of its JSON keeps its value, and new keys may join.
import { expect, it } from "vitest";
import { fixture, runJson } from "../support.js";

/** Prose that explains a value may change. */
const EXPLANATIONS = ["detail", "costsReason", "reason"];

const withoutProse = (json) =>
  JSON.parse(JSON.stringify(json), (key, value) =>
    EXPLANATIONS.includes(key) && typeof value === "string" ? expect.any(String) : value,
  );

/** Later releases may check more claims, and by other methods. */
function expectedOf([command], json) {
  if (command !== "verify") return withoutProse(json);
  const including = (checks) =>
    expect.arrayContaining(
      checks.map((check) => expect.objectContaining({ ...withoutProse(check), method: expect.any(String) })),
    );
  return { ...json, checks: including(json.checks), remarks: including(json.remarks) };
}

it.each(fixture("release-0.1.0/commands.json").map((entry) => [entry.args.join(" "), entry]))(
  "schurkit %s --json",
  (_, { args, input, json }) => {
    expect(runJson(args, { input })).toMatchObject(expectedOf(args, json));
  },
);
