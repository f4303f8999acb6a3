//! The two kinds of target. Code that differs between them takes the kind as a type parameter, so
//! the tests run both kinds on any host. Only the public functions use [`Native`].

/// A kind of target.
pub trait Target: Clone {
    const IS_WIDE: bool;
}

#[derive(Clone, Copy)]
pub struct Kind<const IS_WIDE: bool>;

impl<const IS_WIDE: bool> Target for Kind<IS_WIDE> {
    const IS_WIDE: bool = IS_WIDE;
}

/// 64-bit Unix and Windows. These use more memory for speed: more fused copies, a table that reads
/// four digits at once, and the table of blocks.
pub type Wide = Kind<true>;

/// All other targets, such as firmware and wasm. These use the smallest tables.
pub type Small = Kind<false>;

/// The kind of target of this build.
pub type Native = Kind<{ cfg!(all(target_pointer_width = "64", any(unix, windows))) }>;
