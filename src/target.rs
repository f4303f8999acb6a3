//! The two kinds of target. Code that differs between them takes one of these as a type, so the
//! tests run both kinds on any host. Only the public calls name [`Native`].

/// What generic code knows of its kind of target.
pub trait Target: Clone {
    const IS_WIDE: bool;
}

#[derive(Clone, Copy)]
pub struct Kind<const IS_WIDE: bool>;

impl<const IS_WIDE: bool> Target for Kind<IS_WIDE> {
    const IS_WIDE: bool = IS_WIDE;
}

/// Computers, which spend memory on speed: more fused copies, a table that reads four digits at
/// once, and the stored blocks for `rows_from`.
pub type Wide = Kind<true>;

/// Firmware and wasm, which do not.
pub type Small = Kind<false>;

/// The kind that this build is for.
pub type Native = Kind<{ cfg!(all(target_pointer_width = "64", any(unix, windows))) }>;
