//! The tables that Lean proves are the ones that `build.rs` emits.

use serde_json::{Map, Value, json};

struct Field {
    shift: u32,
    width: u32,
}

#[expect(dead_code, reason = "`run::LONGEST` is no part of a table")]
mod emitted {
    use super::Field;

    include!(concat!(env!("OUT_DIR"), "/table.rs"));

    pub mod code {
        include!(concat!(env!("OUT_DIR"), "/code.rs"));
    }
}

/// Each item under its path, as `$to_json` gives it.
macro_rules! items {
    (|$item:ident| $to_json:expr; $($module:ident::$name:ident),*) => {
        [$({
            let $item = &emitted::$module::$name;
            (concat!(stringify!($module), "::", stringify!($name)), $to_json)
        }),*]
    };
}

#[test]
fn leans_copy_of_the_tables_is_current() {
    let fields = items!(|field| json!({ "shift": field.shift, "width": field.width });
        inner::SYMBOL_BITS, inner::SYMBOLS, inner::NEXT,
        run::LEN, run::LOWER_ADVANCE, run::CODES_AT, run::UPPER_ADVANCE, run::NEXT);
    let numbers = items!(|number| json!(number);
        code::LOWER_BIAS, code::UPPER_BIAS, small::FIRST, wide::FIRST,
        inner::START_BASE, inner::SEED_SYMBOL_BITS, inner::SEED_SYMBOLS);
    let arrays = items!(|array| json!(array[..]);
        inner::ENTRIES, small::RUNS, small::CODES, wide::RUNS, wide::CODES);

    let mut copy: Map<String, Value> =
        serde_json::from_str(include_str!("../lean/tables.json")).unwrap();
    for (name, value) in fields.into_iter().chain(numbers).chain(arrays) {
        let remedy = "cargo run -p queens-generator-compiler --example lean_tables";
        assert!(copy.remove(name) == Some(value), "Lean's copy of {name} differs; run `{remedy}`");
    }
    assert!(copy.is_empty(), "nothing emits {:?}", Vec::from_iter(copy.keys()));
}
