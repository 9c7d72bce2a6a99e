import {
  type FamilyMeanings,
  type Generator,
  type Har,
  HarpstringError,
  type Ob,
  type Sort,
} from "@harpstring/har";
import {
  concatObs,
  familyMeaningOf,
  firstDifference,
  normalOb,
  sameType,
  showGenerator,
  showType,
  type Typed,
  TypeMap,
  widthOf,
} from "@harpstring/har/internal";
import { counted, wrongArgument } from "@harpstring/sparse/internal";

/**
 * How to differentiate g : A → B. A′ is the type of a change in A. R is the residual: whatever the forward half
 * gives besides B, and so keeps for the way back.
 *
 *     A ──┤ forward ├── B          R ──┤          │
 *         │         ├── R          B′──┤ backward ├── A′
 */
export interface Lens {
  /** A → B ⊗ R. */
  readonly forward: Har;
  /** R ⊗ B′ → A′: the transpose of the Jacobian, times a change of the outputs. */
  readonly backward: Har;
  /** R ⊗ A′ → B′: the Jacobian, times a change of the inputs. Only `forwardDerivative` needs it. */
  readonly tangent?: Har;
}

/** A lens for each generator: a table by name, whose entries may be functions of the generator, or one such function. */
export type Lenses = FamilyMeanings<Lens>;

/** What a change is. */
export interface DerivativeOptions {
  /** The type of a change in a wire of this sort: `["dA"]` for another sort, or `[]` for none. The plain sort is null. By default it is the sort itself. */
  readonly change?: (sort: Sort) => Ob | undefined;
}

export function changesOf(options?: DerivativeOptions): TypeMap {
  if (typeof options === "function") throw wrongArgument("options, such as { change }", options);
  const { change = () => undefined } = options ?? {};
  if (typeof change === "function") return new TypeMap(change);
  throw wrongArgument("change to be a function from a sort to a type", change);
}

/** The forward half of a lens and one other, which fit their generator. */
export interface Halves {
  readonly forward: Har;
  readonly other: Har;
  readonly residual: Ob;
}

export function halvesOf(
  g: Generator,
  lenses: Lenses,
  half: "backward" | "tangent",
  changes: TypeMap,
): Halves {
  const lens = familyMeaningOf(lenses, g);
  if (!lens)
    throw new HarpstringError(
      "UNKNOWN_NAME",
      `No lens was given for the generator ${showGenerator(g)}.`,
    );
  const [forward, other] = (["forward", half] as const).map((name) => {
    const diagram = lens[name];
    if (diagram?.kind === "har") return diagram;
    throw wrongArgument(`a diagram as "${name}" in the lens of ${showGenerator(g)}`, diagram);
  });
  const misfit = (name: string, wanted: string, given: Typed): HarpstringError =>
    new HarpstringError(
      "TYPE_MISMATCH",
      `The lens of ${showGenerator(g)} : ${showType(g)} does not fit: its "${name}" must have type ${wanted}, not ${showType(given)}.`,
    );

  const { cod } = forward;
  const residual = normalOb(
    typeof cod === "number" ? Math.max(cod - g.coarity, 0) : cod.slice(g.coarity),
  );
  if (
    firstDifference(forward.dom, g.dom) >= 0 ||
    firstDifference(cod, concatObs(g.cod, residual)) >= 0
  )
    throw misfit("forward", `${showType(g)} ⊗ R, for some residual R`, forward);
  const [from, to] = (half === "backward" ? [g.cod, g.dom] : [g.dom, g.cod]).map((ob) =>
    changes.ob(ob),
  );
  const type = { dom: concatObs(residual, from), cod: to };
  if (!sameType(other, type))
    throw misfit(
      half,
      `${showType(type)}, given a residual of ${counted(widthOf(residual), "wire")}`,
      other,
    );
  return { forward, other, residual };
}
