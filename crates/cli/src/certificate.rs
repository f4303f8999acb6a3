//! Identifies the kind of a certificate by the keys of its JSON object.

use std::collections::BTreeSet;
use std::fmt;

use serde_core::de::{Deserializer, Error, IgnoredAny, MapAccess, Visitor};

use crate::error::quoted;

#[derive(Clone, Copy)]
pub enum Kind {
    History,
    Automaton,
}

impl Kind {
    /// An error is the rest of a sentence that starts with the name of the file.
    pub fn of(text: &str) -> Result<Kind, String> {
        let mut json = serde_json::Deserializer::from_str(text);
        let keys = json.deserialize_map(Keys).and_then(|keys| json.end().map(|()| keys));
        let keys = keys.map_err(|error| {
            format!("is not a certificate: {error:.120}", error = error.to_string())
        })?;
        match (keys.contains("vertices"), keys.contains("states")) {
            (true, false) => Ok(Kind::History),
            (false, true) => Ok(Kind::Automaton),
            (true, true) => {
                Err(r#"has both "vertices" and "states"; save each certificate in its own file"#
                    .into())
            }
            (false, false) => {
                Err(r#"is not a certificate: it has no "vertices" or "states""#.into())
            }
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Kind::History => "history graph",
            Kind::Automaton => "automaton",
        }
    }
}

/// Collects the keys of an object. `serde_json::Value` would keep one of two equal keys silently.
struct Keys;

impl<'de> Visitor<'de> for Keys {
    type Value = BTreeSet<String>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut keys = BTreeSet::new();
        while let Some((key, IgnoredAny)) = object.next_entry::<String, _>()? {
            if let Some(key) = keys.replace(key) {
                return Err(A::Error::custom(format!("the key {} occurs twice", quoted(&key))));
            }
        }
        Ok(keys)
    }
}
