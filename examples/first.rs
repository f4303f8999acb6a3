//! A first program: `cargo run --example first`.

fn main() {
    for (column, row) in queens::rows().take(10).enumerate() {
        println!("the queen of column {column} is in row {row}");
    }
    let far = 10u64.pow(18);
    if let Some(row) = queens::row(far) {
        println!("the queen of column {far} is in row {row}");
    }
}
