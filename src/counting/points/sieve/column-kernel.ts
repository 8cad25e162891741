import type { Code } from "../../../runtime/wasm/encoding.js";
import { call, doWhile, i32, v128, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type WasmFunction } from "../../../runtime/wasm/module.js";
import { BLOCK, type RowTable, type SievePlan } from "./plan.js";

/** The entry at a code in the table of u32 at `table`. */
export const lookUp = (code: Code, table: number): Code => i32.load(i32.shl(code, i32.const(2)), table);

export const increase = (counter: Local, by: number): Code => counter.set(i32.add(counter.get, i32.const(by)));

/** Sums the rows of one column's terms, for all y, and stores `finish` of the sums. Slots come as byte offsets. */
function fillColumn(name: string, plan: SievePlan, finish: (sum: Code, spare: Local) => Code): WasmFunction {
  const { at, arithmetic } = plan;
  const { lanes } = arithmetic;
  const rowBytes = plan.rowLanes * lanes.bytes;
  return func(name, ["i32", "i32", "i32", "i32"], [], (local, column, constantSlot, first, end) => {
    const [offset, slot, row] = [local("i32"), local("i32"), local("i32")];
    const [constant, spare] = [local("v128"), local("v128")];
    const sums = Array.from({ length: BLOCK }, () => local("v128"));
    const addTerm = [
      row.set(i32.add(i32.load(slot.get, at.slotRows), offset.get)),
      sums.map((sum, v) => sum.set(arithmetic.add(sum.get, v128.load(row.get, 16 * v), spare))),
      increase(slot, 4),
    ];
    const block = [
      sums.map((sum) => sum.set(constant.get)),
      slot.set(first.get),
      whileLoop(i32.lt_u(slot.get, end.get), addTerm),
      sums.map((sum, v) => v128.store(i32.add(column.get, offset.get), finish(sum.get, spare), 16 * v)),
      increase(offset, 16 * BLOCK),
    ];
    // The row of c·x starts with c.
    const linear = (plan.tables.get(1) as RowTable).starts;
    return [
      constant.set(lanes.load_splat(lookUp(i32.load(constantSlot.get, at.coefficients), linear))),
      doWhile(block, i32.lt_u(offset.get, i32.const(rowBytes))),
      v128.store(column.get, finish(constant.get, spare), rowBytes),
    ];
  });
}

/** `enter()` fills every column from the coefficients of a plane. These must be the first functions of the module. */
export function columnKernel(plan: SievePlan): WasmFunction[] {
  const { at, arithmetic } = plan;
  const enter = func("enter", [], [], (local) => {
    const slot = local("i32");
    const code = i32.load(slot.get, at.coefficients);
    const row = i32.load(i32.add(i32.load(slot.get, at.slotTables), i32.shl(code, i32.const(2))));
    return [
      whileLoop(i32.lt_u(slot.get, i32.const(4 * plan.slots.length)), [
        i32.store(slot.get, row, at.slotRows),
        increase(slot, 4),
      ]),
      plan.columns.map(({ polynomial, exponent, address, constant, first, end }) => {
        const isConstantTerm = exponent === 0 && polynomial < plan.polynomialCount;
        return call(isConstantTerm ? 1 : 0, ...[address, 4 * constant, 4 * first, 4 * end].map(i32.const));
      }),
    ];
  });
  return [fillColumn("codes", plan, arithmetic.decode), fillColumn("constants", plan, arithmetic.constantTerm), enter];
}
