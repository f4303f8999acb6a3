//! Which field of a table is wanted.

/// The option `--field`.
#[derive(Clone)]
pub enum Field {
    /// Counted from 0.
    Index(usize),
    /// In small letters.
    Name(String),
}

impl Field {
    pub fn parse(text: &str) -> Result<Field, &'static str> {
        match text.trim().parse::<usize>() {
            Ok(number) => number.checked_sub(1).map(Field::Index).ok_or("fields count from 1"),
            Err(_) if text.trim().is_empty() => Err("the name is empty"),
            Err(_) => Ok(Field::Name(text.trim().to_lowercase())),
        }
    }
}
