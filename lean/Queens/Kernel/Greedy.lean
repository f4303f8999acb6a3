import Queens.Kernel.Triples
/-!
# The check of the greedy rule

The check examines a column n of level 6 below a triple, where n follows the columns `past` of that
level. Write T for S(n) − n. Rows are counted from 3 below the T of the level's first column, so the
queen of a lower column is in row `centre past + lift s`. `Proof/Local.lean` proves what the check
implies.
-/
namespace Queens
noncomputable section

/-- The number of columns of level 6 that are skipped, because their past is too short. -/
def margin : Nat := 20

/-- The maximum number of columns of level 6 that are examined. -/
def widest : Nat := 100

/-- Row T − 3. -/
def centre (past : List Nat) : Nat := (children past).sub (length past)

/-- The rows of the upper queens of level 4, and of the lower queens of the past. -/
def takenRows (level4 past : List Nat) : Nat :=
  (upperRows level4).lor (lines isLower (fun j child lift => (child.sub j).add lift) past)

/-- The rows in which the diagonals of the lower queens of the past cross column n. -/
def takenDiagonals (past : List Nat) : Nat :=
  let atWidest := lines isLower
    (fun j child lift => ((child.add lift).add widest).sub (j.mul 2)) past
  atWidest.shiftRight (widest.sub (length past))

/-- The same for the antidiagonals of those queens, and of the upper queens of level 5. -/
def takenAntidiagonals (level5 past : List Nat) : Nat :=
  let ofUpper := lines isUpper (fun j child lift => (child.add j).add lift) level5
  (ofUpper.lor (lines isLower (fun _ child lift => child.add lift) past)).shiftRight (length past)

/-- The squares of column n that all these attack, from row T − 3 on. -/
def band (level4 level5 past : List Nat) : Nat :=
  (((takenRows level4 past).lor (takenDiagonals past)).lor
    (takenAntidiagonals level5 past)).shiftRight (centre past)

/-- Row T − 4 is taken, and so is the diagonal through (n, T + 5). -/
def edgesTaken (level4 past : List Nat) : Bool :=
  (Nat.ble 1 (centre past)).and' <| (bit (takenRows level4 past) ((centre past).sub 1)).and' <|
    bit (takenDiagonals past) ((centre past).add 8)

/-- Row `y` is so far inside the levels that no queen outside them attacks it in column n. -/
def isSheltered (level5 past : List Nat) (y : Nat) : Bool :=
  (Nat.ble 8 y).and' <| (y.succ.ble (length past)).and' <| (y.ble (length level5).succ).and' <|
    (y.add (length past)).ble ((length level5).add (children level5)).succ

/-- A lower queen is on the first free square of the band. -/
def lowerIsRight (level4 level5 past : List Nat) (s : Nat) : Bool :=
  (((band level4 level5 past).mod (Nat.pow 2 (lift s).succ)).beq ((Nat.pow 2 (lift s)).sub 1)).and'
    (isSheltered level5 past ((centre past).add (lift s)))

/-- For an upper queen, all 8 squares of the band are attacked, and the highest diagonal of the past
is the one below the queen's. -/
def upperIsRight (level4 level5 past : List Nat) (s : Nat) : Bool :=
  let diagonals := lines isUpper (fun j child lift => (child.sub j).add lift) past
  (((band level4 level5 past).mod 256).beq 255).and' <|
    (diagonals.shiftRight (((centre past).add (lift s)).sub 1)).beq 1

def runsAreShort (past : List Nat) : Bool :=
  ((streak isLower past).ble 3).and' ((streak isUpper past).ble 5)

def columnIsRight (level4 level5 past : List Nat) (s : Nat) : Bool :=
  (edgesTaken level4 past).and' <| (runsAreShort past).and' <|
    (isUpper s).rec (lowerIsRight level4 level5 past s) (upperIsRight level4 level5 past s)

/-- Checks as many columns as `x` has on level 6, after the margin. -/
def isGreedy (x y z : Nat) : Bool :=
  let level4 := level 4 [z, y, x]
  let level5 := grow level4
  let level6 := grow level5
  force (length (level 6 [x])) fun count =>
    ((margin.add count).ble (length level6)).and' <| ((margin.add count).ble widest).and' <|
      allLast (fun _ s past => columnIsRight level4 level5 past s) count
        (dropLast ((length level6).sub (margin.add count)) level6)

end
end Queens
