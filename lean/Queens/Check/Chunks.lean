import Queens.Kernel.Chunks
/-! The kernel checks every value of a chunk, at every place. -/
namespace Queens.Model.Chunks

-- One theorem at a time keeps the memory low.
set_option Elab.async false

theorem place_0 : (PLACES 0).IsRight 74 := by decide +kernel
theorem place_1 : (PLACES 1).IsRight 58 := by decide +kernel
theorem place_2 : (PLACES 2).IsRight 42 := by decide +kernel
theorem place_3 : (PLACES 3).IsRight 26 := by decide +kernel
theorem place_4 : (PLACES 4).IsRight 10 := by decide +kernel
theorem list_place : LIST_PLACE.IsRight 14 := by decide +kernel

theorem short_is_exact :
    allBelow (VALUES + 1) fun value => over_phi (value + 1) == some (shortOverPhi (value + 1)) := by
  decide +kernel

theorem strides_are_right : allBelow VALUES hasRightStrides := by decide +kernel

theorem nodes_are_right : nodesAreRight := by decide +kernel

end Queens.Model.Chunks
