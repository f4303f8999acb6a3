//! The complete state of each iterator as a list of numbers, in the order of
//! `lean/Compare/Registers.lean`.

use std::vec;
use std::vec::Vec;

use crate::automaton::Jumping;
use crate::automaton::node::Node;
use crate::automaton::small::columns::Columns;
use crate::automaton::wide::blocks::Blocks;
use crate::code::Bases;
use crate::cursor::Cursor;
use crate::range::span::Span;
use crate::stream::Source;
use crate::stream::chain::Chain;
use crate::stream::link::Link;
use crate::stream::outermost::Outermost;

pub trait Registers {
    fn registers(&self) -> Vec<u64>;
}

/// The registers of several values, one after another.
macro_rules! joined {
    ($($value:expr),*) => { [$($value.registers()),*].concat() };
}

/// Implements [`Registers`] for a type with these generic parameters.
macro_rules! registers {
    ($([$($generics:tt)*] $type:ty, |$this:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Registers for $type {
            fn registers(&self) -> Vec<u64> {
                let $this = self;
                $body
            }
        }
    )*};
}

registers! {
    [] u8, |number| vec![(*number).into()];
    [] u16, |number| vec![(*number).into()];
    [] u64, |number| vec![*number];
    [] usize, |number| vec![*number as u64];
    [R: Registers] [R], |items| items.iter().flat_map(R::registers).collect();
    [] Bases, |bases| bases.0.into();
    [] Node, |node| joined!(node.0);
    [] Columns, |columns| joined!(columns.path, columns.bases);
    [] Blocks, |blocks| {
        let walk = &blocks.walk;
        joined!(walk.group, walk.next_group, walk.list, walk.listed, walk.read, walk.len, blocks.bases)
    };
    [] Link, |link| joined!(link.displacement, link.read, link.end_bit);
    [T, const DEPTH: usize, const BYTES: usize] Chain<T, DEPTH, BYTES>,
        |chain| joined!(chain.links, chain.buffers);
    [T, const DEPTH: usize, const BYTES: usize] Outermost<T, DEPTH, BYTES>,
        |reader| joined!(reader.current.0, reader.upcoming.0, reader.chain);
    [T: Jumping<Jumper: Registers>, O: Registers] Source<T, O>, |source| match source {
        Source::Table(reader) => reader.registers(),
        Source::Automaton(jumper, _) => jumper.registers(),
    };
    [E: Registers] Cursor<E>,
        |cursor| joined!(cursor.bases, cursor.codes, cursor.read, cursor.left, cursor.engine);
    [T: Jumping<Jumper: Registers>] Span<T>,
        |span| joined!(span.len, span.back_codes, span.back_bases, span.front);
}
