//! A factor tree that splits off one prime at each level.

use longhand_engine::{Anchor, Canvas, Figure, Ink, say};
use longhand_syntax::{equation, integer, product};
use num_bigint::BigInt;

const MOST_LEVELS: usize = 7;

/// The primes are in order, each as often as it divides.
pub(crate) fn draw(primes: &[BigInt]) -> Option<Figure> {
    (primes.len() <= MOST_LEVELS + 1 && primes.iter().all(|prime| prime.bits() < 10)).then_some(())?;
    let (mut canvas, whole) = (Canvas::default(), primes.iter().product::<BigInt>());
    for (level, prime) in primes.iter().enumerate() {
        let [x, y] = [28.0, 42.0].map(|step| step * level as f64);
        let is_last = level + 1 == primes.len();
        let leaf = if is_last { [x, y] } else { [x - 28.0, y + 42.0] };
        canvas.label(leaf, Anchor::Middle, prime);
        canvas.arc(leaf, [13.0, 12.0], [0.0, 180.0], Ink::Thin);
        canvas.arc(leaf, [13.0, 12.0], [180.0, 360.0], Ink::Thin);
        if !is_last {
            canvas.label([x, y], Anchor::Middle, primes[level..].iter().product::<BigInt>());
            canvas.line(&[[x - 20.0, y + 29.0], [x, y + 10.0], [x + 20.0, y + 29.0]], Ink::Thin);
        }
    }
    let result = equation(integer(whole), product(primes.iter().cloned().map(integer)));
    Some(canvas.described(&say!("A factor tree, whose circled ends give {result}.", result)))
}
