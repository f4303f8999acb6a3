use proptest::prelude::*;

use super::*;

#[test]
fn numbers_are_read_exactly() {
    for (value, texts) in [
        (1_000_000, "1000000;1_000_000;1,000,000;1e6;1E6;1e+06;10^6;10**6; 10 ^ 6 ;+1000000.0"),
        (
            2_500_000_000,
            "2.5e9;2.500E+09;.25e10;25000000000e-1;25*10^8;3e9 - 5e8;2.5*10^9;2.500*10^9;10^9*2.5;(2+.5)*1e9",
        ),
        (999_999_999_999_999_999, "10^18-1;1e18\u{2212}1;1-2+10**18;0999999999999999999"),
        (10_000_000_000_000_000_001, "1e19+1;1.0000000000000000001e19"),
        (512, "2^3^2;2*2^8;2**3*64;(2^3)^3;(1-3)*(2-258);F(14)+F(2*6)-9;f(3)^9"),
        (9, "1.5^2*4;(-1.5)^2*4;.1^3*9000;(1.5*2)^2.0"),
        (1, "0^0;7^0;1^10^10;1^-1;1."),
        (0, "0;0e999999999999;0^10^10;5-5;0.000"),
    ] {
        for text in texts.split(';') {
            assert_eq!(within(0..=u64::MAX)(text).unwrap(), value, "{text}");
        }
    }
}

#[test]
fn each_error_has_its_cause() {
    let sum_of_ones = ["1"; 33].join("+");
    for (cause, texts) in [
        (Cause::Empty, "; \t"),
        (
            Cause::Malformed,
            "abc;1e;e5;1 2;0x10;1+;^2;1.2.3;.;_;1_;1/2;(1;1);();F5;G(5);NaN;1e1.5;\u{0661}",
        ),
        (Cause::Commas, "1,5;1,2,3;,100;1000,000;0,500;1,000,"),
        (Cause::Ambiguous, "1.000;12.345"),
        (Cause::Fraction, "1.5;1e-1;2.55*10;2.55e1;0.125;1.5^2"),
        (Cause::Negative, "-1;1-2;10^18-10^19"),
        (Cause::Exponent, "2^.5;4^.5;10^-1;2^-1*4;.1^-1"),
        (Cause::Index, "F(1.5);F(-1)"),
        (Cause::TooPrecise, "1e-999999999999999999999;1e-1001*1e1001;.1^1001;1.5^1e10"),
        (
            Cause::TooLarge,
            "1e999999999999;10^10^10;10^100000;1e100000;9^99999*9^99999;2^1e9;F(1e9);F(478500);F(F(F(9)))",
        ),
        (Cause::TooDeep, &"(".repeat(17)),
        (Cause::TooLong, &sum_of_ones),
    ] {
        for text in texts.split(';') {
            assert_eq!(natural(text).unwrap_err().1, cause, "{text}");
        }
    }
}

#[test]
fn the_greatest_number_can_be_written_both_ways() {
    assert_eq!(natural("10^100000-1").unwrap(), natural(&"9".repeat(100_000)).unwrap());
}

#[test]
fn a_range_holds_both_its_ends() {
    assert_eq!(numbers("3 .. F(5)").unwrap(), Numbers { first: 3u8.into(), count: 3 });
    assert_eq!(numbers(&format!("{}7{}", "(".repeat(16), ")".repeat(16))).unwrap().count, 1);
    let faults = ["5..3", "0..2^64-1", "3...5", "3.."].map(|text| numbers(text).unwrap_err().1);
    assert_eq!(faults, [Cause::Backwards, Cause::TooMany, Cause::Malformed, Cause::Malformed]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(275_895),
        failure_persistence: None,
        ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn any_text_gets_a_number_or_one_short_line(text in "[0-9eEF()_,.+*^ \n-]{0,9}|\\PC{0,60}") {
        match natural(&text) {
            Ok(value) => prop_assert_eq!(natural(&value.to_string()).unwrap(), value),
            Err(error) => prop_assert_eq!(error.to_string().lines().count(), 1),
        }
    }

    #[test]
    fn scientific_notation_loses_no_digit(value in 10u128..) {
        let digits = value.to_string();
        let text = format!("{}.{}e{}", &digits[..1], &digits[1..], digits.len() - 1);
        prop_assert_eq!(natural(&text).unwrap(), BigUint::from(value));
    }
}
