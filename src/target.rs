//! What the target can afford.

/// Whether to spend memory on speed: more fused copies, a table that reads four digits at once,
/// and the stored blocks for `rows_from`. Firmware and wasm do not.
pub const WIDE: bool = cfg!(all(target_pointer_width = "64", any(unix, windows)));
