// The words of a polynomial: variables, PARI's Mod and Maple's RootOf.
import { ZZ } from "../../rings/integers.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { Notify } from "../notices.js";
import { Grammar } from "../syntax/grammar.js";
import { isGreekName, plainName } from "../syntax/letters.js";
import { fault, HERE, inText } from "../syntax/places.js";
import { plainText } from "../syntax/signs.js";
import type { Tokenizer } from "../syntax/tokens.js";
import { callNode, type Node, nameNode, numberNode, spanning } from "../syntax/tree.js";
import { type Bracket, itemsOf, subscriptedName, type Vocabulary, type Word } from "../syntax/vocabulary.js";
import { Exponents } from "./exponents.js";

/** A name, and the exponent that Singular's short form writes straight after it. */
export type Factor = readonly [name: string, exponent?: bigint];

/** Functions of other systems, which would otherwise pass for products of letters. */
const FUNCTIONS =
  /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|exp|log\d*|ln|sqrt|abs|floor|ceil|gcd|lcm|max|min|sum|prod|pow)$/;
const CALLED =
  /^(?:O|Power|Times|Plus|Pol|Polrev|Vec|lift|(?:factor|expand|diff|subs|binomial|factorial|resultant|discriminant))$/i;

const isOpening = (next: string) => next === "(" || next === "[" || next === "{";

/** Whether a word is a function of another system. `next` is the token after it. */
export function isForeignFunction(word: string, next: string): boolean {
  if (word.length < 2) return word === "O" && (next === "(" || next === "{");
  return FUNCTIONS.test(word) || (isOpening(next) && (FUNCTIONS.test(word.toLowerCase()) || CALLED.test(word)));
}

export const strayMod = (word: Word) => fault(`The mod ${HERE} may only end the text, as in T^7 + 3 mod 67.`, word);

export class PolynomialVocabulary implements Vocabulary {
  constructor(
    private readonly exponents: Exponents,
    readonly notice: Notify,
    /** Known once all the words of the text are. Until then each word is one name. */
    private readonly meanings?: ReadonlyMap<string, readonly Factor[]>,
  ) {}

  read(word: Word): readonly Node[] {
    const { text, subscript } = word;
    if (!this.meanings) this.check(word);
    const name = subscript ? subscriptedName(text, subscript, (node) => this.index(node)) : text;
    const factors = this.meanings?.get(name);
    if (!factors) return [nameNode(name, word)];
    return factors.map(([letter, n]) => {
      const base = nameNode(letter, word);
      return n === undefined
        ? base
        : { type: "power", base, exponent: numberNode(n, word), at: word.at, end: word.end };
    });
  }

  private check(word: Word): void {
    if (word.text === "mod") throw strayMod(word);
    if (!isForeignFunction(word.text, word.subscript?.opener === "[" && word.text !== "O" ? "[" : word.next)) return;
    throw fault(`This is not a polynomial: it has the function ${word.text} ${HERE}.`, word);
  }

  private index(node: Node): bigint | undefined {
    return node.type === "name" ? undefined : this.integer(node);
  }

  apply(head: Node, bracket: Bracket): Node | undefined {
    if (head.type !== "name") return undefined;
    const [span, items] = [spanning(head, bracket), itemsOf(bracket)];
    if (head.name === "Mod" || head.name === "RootOf") {
      if (items.length === (head.name === "Mod" ? 2 : 1)) return callNode(head.name, items, span);
      throw fault(`The ${head.name} ${HERE} needs one modulus, as in Mod(3, 67) or RootOf(_Z^2 + 1).`, span);
    }
    const [item] = items;
    if (bracket.opener !== "(" || bracket.at > head.end || items.length !== 1 || item.type !== "number")
      return undefined;
    throw fault(
      `${excerpt(`${head.name}(${item.value})`)} ${HERE} may be a value, an index or a product. Write x1 for an index and * for a product.`,
      span,
    );
  }

  knows = (word: string) => word === "Mod" || word === "RootOf" || isGreekName(word) || isForeignFunction(word, "(");
  takesScript = (_: string, ahead: Tokenizer) => ahead.text === "[" && ahead.gap === "none" && !!ahead.peek(/\[\d+\]/y);
  integer = (node: Node) => this.exponents.of(node);
}

/** The name of a variable as polynomials spell it: x1 for x_1, and alpha for α. */
export function parseName(text: string): string {
  const vocabulary = new PolynomialVocabulary(new Exponents(ZZ), () => {});
  const node = /^[A-Za-z]\w*$/.test(text)
    ? undefined
    : inText(text, () => new Grammar(plainText(text), vocabulary).expression());
  if (!node || node.type === "name") return plainName(node?.name ?? text);
  throw new InputError(`A variable has a name like x or s1, unlike "${excerpt(text)}".`);
}
