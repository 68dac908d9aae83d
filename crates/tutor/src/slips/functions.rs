//! Slips with logarithms, trigonometric functions and absolute values.

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "split-log-of-sum",
        "The logarithm of a sum",
        "There is no law for the logarithm of a sum or a difference. It is a product that splits: `ln(ab) = ln(a) + ln(b)`.",
        &[
            "log(a - b, g) -> log(a, g) - log(b, g)",
            "log(a + b, g) -> log(a, g) + log(b, g)",
            "log(a + b, g) -> log(a, g) log(b, g)",
            "log(a - b, g) -> log(a, g)/log(b, g)",
        ],
    ),
    slip(
        "add-inside-logs",
        "Adding inside logarithms",
        "Adding logarithms multiplies what is inside them, and subtracting divides: `ln(a) + ln(b) = ln(ab)`.",
        &["log(a, g) + log(b, g) -> log(a + b, g)", "log(a, g) - log(b, g) -> log(a - b, g)"],
    ),
    slip(
        "multiply-logs",
        "Multiplying logarithms",
        "The logarithm of a product is a sum of logarithms, not a product: `ln(ab) = ln(a) + ln(b)`.",
        &[
            "log(a b, g) -> log(a, g) log(b, g)",
            "log(a, g) log(b, g) -> log(a b, g)",
            "log(a, g) log(b, g) -> log(a + b, g)",
        ],
    ),
    slip(
        "divide-logs",
        "Dividing logarithms",
        "`ln(a/b) = ln(a) - ln(b)`. One logarithm divided by another is something else.",
        &[
            "log(a/b, g) -> log(a, g)/log(b, g)",
            "log(a, g) - log(b, g) -> log(a, g)/log(b, g)",
            "log(a, g)/log(b, g) -> log(a/b, g)",
            "log(a, g)/log(b, g) -> a/b",
        ],
    ),
    slip(
        "misplace-power-in-log",
        "Powers and logarithms",
        "A number in front of a logarithm is the exponent of all that is inside it: `3ln(a) = ln(a^3)`.",
        &[
            "log(a^b, g) -> log(a, g)^b",
            "log(a, g)^b -> b log(a, g)",
            "n log(a, g) -> log(n a, g)",
            "log(n a, g) -> n log(a, g)",
            "log(a b^n, g) -> n log(a b, g)",
        ],
    ),
    slip(
        "undo-log-wrongly",
        "What a logarithm means",
        "A logarithm is an exponent: `log(a, b) = c` says that `b^c = a`.",
        &[
            "log(a, g) = c -> a = g c",
            "log(a, g) = c -> a = c^g",
            "log(a, g) = c -> a = c",
            "log(m, n) -> m/n",
            "ln(a) = c -> a = 10^c",
            "log(a) = c -> a = e^c",
        ],
    ),
    slip(
        "cancel-logs-term-by-term",
        "Dropping logarithms term by term",
        "Make each side a single logarithm first. Only then can the logarithms go.",
        &[
            "log(a, g) + log(b, g) = log(c, g) -> a + b = c",
            "log(a, g) - log(b, g) = log(c, g) -> a - b = c",
            "log(a, g) + log(b, g) = n -> a + b = g^n",
        ],
    ),
    slip(
        "undo-power-by-dividing",
        "Undoing a power by dividing",
        "A power is not a product. Undo it with a root if the unknown is the base, or a logarithm if it is the exponent.",
        &["m^u = c -> u = c/m", "u^n = c -> u = c/n", "m^u = n^v -> u = v", "n m^u = c -> n u = log(c, m)"],
    ),
    slip(
        "split-trig-of-sum",
        "The sine or cosine of a sum",
        "A function does not multiply its bracket: `sin(a + b) = sin(a) cos(b) + cos(a) sin(b)`.",
        &[
            "sin(a + b) -> sin(a) + sin(b)",
            "cos(a - b) -> cos(a) - cos(b)",
            "cos(a + b) -> cos(a) + cos(b)",
            "tan(a + b) -> tan(a) + tan(b)",
            "sin(a) + sin(b) -> sin(a + b)",
            "cos(a) + cos(b) -> cos(a + b)",
        ],
    ),
    slip(
        "take-factor-out-of-trig",
        "Taking a number out of a sine or cosine",
        "A number inside the function cannot come outside: `sin(2a) = 2sin(a) cos(a)`, not `2sin(a)`.",
        &[
            "sin(n a) -> n sin(a)",
            "cos(n a) -> n cos(a)",
            "tan(n a) -> n tan(a)",
            "sin(a)/sin(b) -> a/b",
            "sin(a)/b -> sin(a/b)",
            "cos(a)/b -> cos(a/b)",
        ],
    ),
    slip(
        "misread-power-of-function",
        "A power on a sine or cosine",
        "`sin(x)^2` squares the sine, not the angle. The inverse sine is an angle, and not one over the sine.",
        &[
            "sin(a)^n -> sin(a^n)",
            "cos(a)^n -> cos(a^n)",
            "asin(a) -> 1/sin(a)",
            "acos(a) -> 1/cos(a)",
            "atan(a) -> 1/tan(a)",
        ],
    ),
    slip(
        "confuse-trig-functions",
        "Mixing up the trigonometric functions",
        "Check which function is which: `tan(a) = sin(a)/cos(a)`, `sec(a) = 1/cos(a)` and `csc(a) = 1/sin(a)`.",
        &["sin(a) -> cos(a)", "cos(a) -> sin(a)", "tan(a) -> cot(a)", "sec(a) -> csc(a)", "csc(a) -> sec(a)"],
    ),
    slip(
        "split-absolute-value",
        "An absolute value",
        "Work out what is inside the bars first, and then make that result positive. Signs outside the bars stay.",
        &["abs(a + b) -> abs(a) + abs(b)", "abs(m) -> m", "-abs(m) -> abs(m)"],
    ),
];
