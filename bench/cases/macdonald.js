// Jack and Macdonald functions and nabla at degree 8 beside Sage.
import { besideSage, change, nabla, product } from "../families.js";

export default function () {
  besideSage([
    change("JackP", [4, 3, 1], "m"),
    change("JackP", [8], "s"),
    change("s", [5, 3], "JackP"),
    product("JackP", [3, 1], [2, 2]),
    change("McdP", [4, 3, 1], "m"),
    change("McdP", [8], "s"),
    change("s", [5, 3], "McdP"),
    change("p", [8], "McdP"),
    product("McdP", [3, 1], [2, 2]),
    nabla("e", [8]),
    nabla("s", [4, 3, 1]),
    nabla("p", [8]),
  ]);
}
