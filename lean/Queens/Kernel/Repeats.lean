import Queens.Kernel.Triples
/-!
# The check of repeated run lengths

The check examines the lower runs before each column of level 7. `Proof/Repeats.lean` proves what it
implies.
-/
namespace Queens
noncomputable section

/-- The lengths of the lower runs that start and end within the list, the latest first. -/
def runsIn (l : List Nat) : List Nat :=
  l.rec [] fun s past earlier =>
    let count := streak isLower past
    ((isUpper s).and' ((Nat.ble 1 count).and' (count.succ.ble (length past)))).rec
      earlier (count :: earlier)

/-- `repeats`, for the kernel. -/
def leading (terms : List Nat) : Nat :=
  terms.rec 0 fun term earlier rest =>
    earlier.casesOn 1 fun before _ => (before.beq term).rec 1 rest.succ

/-- The list includes the start of the equal terms before its latest term. At most 11 terms are
equal, and the latest term does not end a run of exactly 10. -/
def repeatsFit (terms : List Nat) : Bool :=
  terms.casesOn false fun latest earlier =>
    force (leading (latest :: earlier)) fun now => force (leading earlier) fun before =>
      (before.succ.ble (length earlier)).and' <| (now.ble 11).and' <| (before.ble 11).and' <|
        ((now.beq 1).and' (before.beq 10)).not'

/-- The number of columns that are skipped, because their past is too short. -/
def repeatsMargin : Nat := 40

/-- Checks as many columns as `x` has on level 7, after the margin. -/
def hasFewRepeats (x y z : Nat) : Bool :=
  let columns := level 7 [z, y, x]
  force (length (level 7 [x])) fun count =>
    ((repeatsMargin.add count).ble (length columns)).and' <|
      allLast (fun _ _ past => repeatsFit (runsIn past)) count
        (dropLast ((length columns).sub (repeatsMargin.add count)) columns)

end
end Queens
