//! The two kinds of target. Code that differs between them takes one of these as a type, so the
//! tests run both kinds on any host.

/// A kind of target.
#[derive(Clone, Copy)]
pub struct Target<const IS_WIDE: bool>;

/// Computers, which spend memory on speed: more fused copies, a table that reads four digits at
/// once, and the stored blocks for `rows_from`.
pub type Wide = Target<true>;

/// Firmware and wasm, which do not.
pub type Small = Target<false>;

/// The kind that this build is for.
pub type Native = Target<WIDE>;

pub const WIDE: bool = cfg!(all(target_pointer_width = "64", any(unix, windows)));
