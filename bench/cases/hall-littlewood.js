// Hall–Littlewood functions of degree 12 beside Sage.
import { besideSage, change, product } from "../families.js";

export default function () {
  besideSage([
    change("HLQp", [3, 3, 2, 2, 1, 1], "s"),
    change("HLQp", [2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1], "s"),
    change("HLP", [5, 4, 2, 1], "s"),
    change("HLP", [12], "s"),
    change("HLQ", [6, 4, 2], "m"),
    change("s", [6, 4, 2], "HLP"),
    change("p", [7, 5], "HLQ"),
    change("s", [4, 3, 2, 2, 1], "HLQp"),
    product("HLP", [3, 2, 1], [4, 2]),
    product("HLQp", [3, 2, 1], [2, 2, 1, 1]),
  ]);
}
