import Queens.Model.Automaton.Columns
import Queens.Model.Automaton.Lookups
/-!
# Model: the choice of engines, and `rows_from`

This follows `src/automaton/rows_from.rs`.
-/
namespace Queens.Model

/-- `Jumping::Jumper`. -/
def Jumper : (wide : Bool) → Engine
  | true => Blocks.engine
  | false => Columns.engine

/-- `Jumping::Finder`. -/
def Finder : (wide : Bool) → Engine
  | true => Lookups.engine
  | false => Columns.engine

def rows_from (wide : Bool) (column : Nat) : Option (Cursor (Jumper wide)) := Cursor.at _ column

end Queens.Model
