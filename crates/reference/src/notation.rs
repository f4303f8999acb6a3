//! Parses states from text, so that other packages can pass them without sharing code.

use std::collections::BTreeSet;
use std::str::FromStr;

use crate::{Refusal, State};

/// Reads `w=0 z=-1 R={} D={1,2} A={} H_in=2301 Q=003 H_out=1212`. Without `H_out` that is empty.
impl FromStr for State {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<State, Refusal> {
        read(text).ok_or(Refusal::NotAState)
    }
}

fn read(text: &str) -> Option<State> {
    let field =
        |name: &str| text.split(' ').find_map(|part| part.strip_prefix(name)?.strip_prefix('='));
    Some(State {
        w: field("w")?.parse().ok()?,
        z: field("z")?.parse().ok()?,
        r: set(field("R")?)?,
        d: set(field("D")?)?,
        a: set(field("A")?)?,
        h_in: word(field("H_in")?)?,
        q: word(field("Q")?)?,
        h_out: word(field("H_out").unwrap_or(""))?,
    })
}

fn set(text: &str) -> Option<BTreeSet<i32>> {
    let members = text.strip_prefix('{')?.strip_suffix('}')?.split_terminator(',');
    members.map(|member| member.parse().ok()).collect()
}

fn word(text: &str) -> Option<Vec<u8>> {
    text.chars().map(|digit| Some(digit.to_digit(4)? as u8)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_record_is_read_and_must_be_well_formed() {
        let text = "w=2 z=-1 R={} D={1,2} A={3} H_in=2301 Q= H_out=12";
        let State { w, z, r, d, a, h_in, q, h_out } = text.parse().unwrap();
        assert_eq!((w, z, [r, d, a]), (2, -1, [[].into(), [1, 2].into(), [3].into()]));
        assert_eq!([h_in, q, h_out], [vec![2, 3, 0, 1], vec![], vec![1, 2]]);
        for (good, bad) in
            [("w=2", "w=x"), ("z=", "y="), ("{3}", "3"), ("1,2", "1;2"), ("30", "40")]
        {
            assert_eq!(text.replace(good, bad).parse::<State>(), Err(Refusal::NotAState));
        }
    }
}
