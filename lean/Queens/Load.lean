import Lean.Data.RArray
import Lean.Elab.Term
/-!
# The loader

This file turns `certificate/automaton.json` and `tables.json` into Lean terms. The statements depend
on it, so it is one of the files that `docs/proofs.md` lists for an audit.
-/
open Lean

namespace Queens

/-- A state of the automaton. Its edges are the numbers of other states. -/
structure State where
  onZero : Nat
  onOne : Option Nat
  upper : Bool
  offset : Int
  deriving Inhabited, ToExpr

/-- ⌊n / 2^shift⌋ mod 2^width. On a large number, a mask is much faster than a division. -/
def bits (n shift width : Nat) : Nat := (n.shiftRight shift).land ((Nat.pow 2 width).sub 1)

/-- Some adjacent bits in an entry of a table. -/
structure Field where
  shift : Nat
  width : Nat
  deriving FromJson, ToExpr

def Field.of (field : Field) (entry : Nat) : Nat := bits entry field.shift field.width

/-- An array of `size` numbers, kept as the digits of one number in base 2^width. -/
structure Words where
  width : Nat
  size : Nat
  digits : Nat

/-- The number at `index`, or 0 past the end. -/
def Words.get (words : Words) (index : Nat) : Nat :=
  bits words.digits (words.width.mul index) words.width

namespace Load

/-- If the compiler inlined this, it would replace the sum by one literal. -/
@[noinline] def join (low high shift : Nat) : Nat := low.add (high.shiftLeft shift)

/-- A term for `n` that has only short literals. Lean's compiler takes quadratic time for a literal. -/
partial def number (n : Nat) : Expr :=
  let half := n.log2 / 2
  if half < 2048 then toExpr n
  else mkApp3 (.const ``join []) (number (n % 2 ^ half)) (number (n >>> half)) (toExpr half)

instance : ToExpr Words where
  toTypeExpr := .const ``Words []
  toExpr words :=
    mkApp3 (.const ``Words.mk []) (toExpr words.width) (toExpr words.size) (number words.digits)

def state (json : Json) : Except String State := do
  let #[onZero, onOne, side, offset] ← json.getArr? | throw "a state must have four fields"
  unless side == "upper" || side == "lower" do throw s!"{side} is not a side"
  return ⟨← fromJson? onZero, ← fromJson? onOne, side == "upper", ← fromJson? offset⟩

/-- The states in the order of the file. No edge leads outside them. -/
def states : Except String (Array State) := do
  let json ← Json.parse (include_str "../../certificate/automaton.json")
  unless (← json.getObjValAs? Nat "version") == 1 do throw "the version must be 1"
  let states ← (← json.getObjValAs? (Array Json) "states").mapM state
  unless states.all fun s => (s.onZero :: s.onOne.toList).all (· < states.size) do
    throw "an edge leads to no state"
  return states

def tables : Except String Json := Json.parse (include_str "../tables.json")

/-- The item that the Rust code calls `name`. -/
def item (α : Type) [FromJson α] (name : String) : Except String α := do
  (← tables).getObjValAs? α name

def pack (width : Nat) (name : String) (numbers : Array Nat) : Except String Words := do
  unless numbers.all (· < 2 ^ width) do throw s!"a number of {name} exceeds {width} bits"
  return ⟨width, numbers.size, numbers.foldr (fun number rest => rest <<< width + number) 0⟩

def words (width : Nat) (name : String) : Except String Words := do
  pack width name (← item (Array Nat) name)

/-- An array of cache lines. Each becomes one number, with its first byte lowest. -/
def lines (name : String) : Except String Words := do
  let lines ← (← item (Array (Array Nat)) name).mapM (pack 8 name)
  pack (8 * 64) name (lines.map (·.digits))

/-- An array as a search tree, in which the kernel finds an index quickly. -/
def tree {α : Type} [ToExpr α] (array : Array α) : MetaM Expr :=
  if h : 0 < array.size then (RArray.ofArray array h).toExpr (toTypeExpr α) toExpr
  else throwError "the array is empty"

elab "automaton%" : term => do tree (← ofExcept states)
elab "nat%" name:str : term => toExpr <$> ofExcept (item Nat name.getString)
elab "int%" name:str : term => toExpr <$> ofExcept (item Int name.getString)
elab "field%" name:str : term => toExpr <$> ofExcept (item Field name.getString)
elab "words%" width:num name:str : term => toExpr <$> ofExcept (words width.getNat name.getString)
elab "lines%" name:str : term => toExpr <$> ofExcept (lines name.getString)

end Load
end Queens
