import Compare.Replay
/-!
# The comparison of the model with the Rust code

`src/lean_tests/transcript.rs` writes calls of the library and their results to a file. This program makes
the same calls on the model, and fails at the first result that differs. It is a test, and not part
of the proof. `scripts/check lean` runs both.
-/
open Queens.Model

def numbers (words : List String) : Option (List Nat) := (words.filter (· != "")).mapM String.toNat?

/-- Splits `TARGET CALL ARGUMENT... = NUMBER...` into those four parts. -/
def parse (line : String) : Option (Target × String × List Nat × List Nat) := do
  let [call, results] := line.splitOn " =" | none
  let target :: call :: arguments := call.splitOn " " | none
  let T ← [("small", Small), ("wide", Wide)].lookup target
  return (T, call, ← numbers arguments, ← numbers (results.splitOn " "))

def main (arguments : List String) : IO Unit := do
  let [file] := arguments | throw (.userError "expected the path of a transcript")
  let lines ← IO.FS.lines file
  if lines.isEmpty then throw (.userError s!"{file} is empty")
  let mut current := Current.nothing
  for (line, number) in lines.zipIdx 1 do
    let place := s!"line {number}: {(line.splitOn " =").head!}"
    let some (T, call, arguments, expected) := parse line | throw (.userError s!"cannot parse {place}")
    let some (results, next) := replay T current call arguments
      | throw (.userError s!"the model fails at {place}")
    unless results == expected do throw (.userError s!"the model differs from the Rust code at {place}")
    current := next
  IO.println s!"  they agree on {lines.size} calls"
