//! Compares computed figures with published ones.

use std::fmt::Debug;

use crate::Failure;
use crate::outcome::ensure;

/// Returns an error that names the figure, unless `found` equals `published`.
pub(crate) fn agree<T: PartialEq + Debug>(
    figure: &str,
    found: T,
    published: T,
) -> Result<(), Failure> {
    ensure!(found == published, "{figure}: found {found:?}, published {published:?}");
    Ok(())
}

/// Several figures that are published together.
pub(crate) trait Figures {
    /// Fails with the first figure that is not the `published` one.
    fn agree_with(&self, published: &Self) -> Result<(), Failure>;
}

/// Defines a struct of [`Figures`]. The text after a field names it in a failure.
macro_rules! figures {
    ($(#[$doc:meta])* $name:ident { $($field:ident: $of_type:ty = $figure:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq)]
        pub struct $name {
            $(#[doc = $figure] pub $field: $of_type,)*
        }

        impl $crate::figures::Figures for $name {
            fn agree_with(&self, published: &Self) -> Result<(), $crate::Failure> {
                $($crate::figures::agree($figure, &self.$field, &published.$field)?;)*
                Ok(())
            }
        }
    };
}
pub(crate) use figures;

#[cfg(test)]
mod tests {
    use super::*;

    figures! {
        Sizes {
            width: u8 = "the width",
            height: u8 = "the height",
        }
    }

    #[test]
    fn each_figure_rejects_alone_and_is_named() {
        let check = |width, height| {
            Sizes { width, height }
                .agree_with(&Sizes { width: 1, height: 2 })
                .map_err(|failure| failure.to_string())
        };
        assert_eq!(check(1, 2), Ok(()));
        assert_eq!(check(3, 2).unwrap_err(), "the width: found 3, published 1");
        assert_eq!(check(1, 3).unwrap_err(), "the height: found 3, published 2");
    }
}
