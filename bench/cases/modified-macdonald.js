// The modified Macdonald functions H̃ of degree 12 beside Sage.
import { besideSage, change, product } from "../families.js";

export default function () {
  besideSage([
    change("McdHt", [5, 4, 2, 1], "s"),
    change("McdHt", [4, 4, 4], "s"),
    change("McdHt", [7, 1, 1, 1, 1, 1], "s"),
    change("McdHt", [12], "s"),
    change("McdHt", [3, 3, 2, 2, 1, 1], "m"),
    change("s", [6, 4, 2], "McdHt"),
    product("McdHt", [3, 2, 1], [4, 2]),
  ]);
}
