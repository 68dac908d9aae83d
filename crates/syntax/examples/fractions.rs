//! Times `Rational` against num-rational alone, on fractions of the size that homework has:
//! `cargo run --release -p longhand-syntax --example fractions`

use std::hint::black_box;
use std::time::Instant;

use longhand_syntax::Rational;
use num_rational::BigRational;
use num_traits::NumOps;

const ROUNDS: i64 = 200_000;

fn nanoseconds<T: NumOps>(fraction: fn(i64, i64) -> T) -> u128 {
    let start = Instant::now();
    for count in 0..ROUNDS {
        let [first, second, third] = [7, 11, 13].map(|step| fraction(black_box(count % 97 - 40), 1 + count % step));
        black_box(first * second + third);
    }
    start.elapsed().as_nanos() / ROUNDS as u128
}

fn main() {
    let ours = nanoseconds(Rational::of);
    let theirs = nanoseconds(|top, bottom| BigRational::new(top.into(), bottom.into()));
    println!("ours_ns={ours} num_rational_ns={theirs}");
}
