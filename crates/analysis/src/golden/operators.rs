//! Macros that derive the remaining operator and conversion traits for both kinds of number.

/// Given an operator on `&$number`, implements it for values, and implements its assigning form.
macro_rules! on_values {
    ($number:ty: $($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        impl std::ops::$operator for $number {
            type Output = $number;

            fn $method(self, other: $number) -> $number {
                std::ops::$operator::$method(&self, &other)
            }
        }

        impl std::ops::$operator<&$number> for $number {
            type Output = $number;

            fn $method(self, other: &$number) -> $number {
                std::ops::$operator::$method(&self, other)
            }
        }

        impl std::ops::$operator<$number> for &$number {
            type Output = $number;

            fn $method(self, other: $number) -> $number {
                std::ops::$operator::$method(self, &other)
            }
        }

        impl std::ops::$assign for $number {
            fn $assign_method(&mut self, other: $number) {
                *self = std::ops::$operator::$method(&*self, &other);
            }
        }

        impl std::ops::$assign<&$number> for $number {
            fn $assign_method(&mut self, other: &$number) {
                *self = std::ops::$operator::$method(&*self, other);
            }
        }
    )*};
}
pub(super) use on_values;

/// Implements `Sum` and `Product`, for values and for references.
macro_rules! folds {
    ($number:ty) => {
        folds!($number, $number);
        folds!($number, &'a $number, 'a);
    };
    ($number:ty, $item:ty $(, $lifetime:lifetime)?) => {
        impl$(<$lifetime>)? std::iter::Sum<$item> for $number {
            fn sum<I: Iterator<Item = $item>>(terms: I) -> $number {
                terms.fold(<$number>::from(0), |sum, term| sum + term)
            }
        }

        impl$(<$lifetime>)? std::iter::Product<$item> for $number {
            fn product<I: Iterator<Item = $item>>(factors: I) -> $number {
                factors.fold(<$number>::from(1), |product, factor| product * factor)
            }
        }
    };
}
pub(super) use folds;

/// Implements `From` for every integer type, with the function `$convert`.
macro_rules! from_integers {
    ($number:ty, $convert:expr) => {
        from_integers!($number, $convert; i8, i16, i32, i64, i128, isize, num_bigint::BigInt);
        from_integers!($number, $convert; u8, u16, u32, u64, u128, usize, num_bigint::BigUint);
    };
    ($number:ty, $convert:expr; $($integer:ty),*) => {$(
        impl From<$integer> for $number {
            fn from(integer: $integer) -> $number {
                let convert: fn($integer) -> $number = $convert;
                convert(integer)
            }
        }
    )*};
}
pub(super) use from_integers;
