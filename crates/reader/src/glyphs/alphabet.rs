//! What the classifier can say that some ink is.

/// Part of a symbol, or more than one.
pub const NOT_A_SYMBOL: char = '\u{fffd}';
/// Dirt.
pub const SPECK: char = '░';
/// A fraction bar, or the line over a root.
pub const RULE: char = '─';

/// The classifier's outputs, in order. Changing this means training again.
pub const ALPHABET: &str = "\u{fffd}░─0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\
    +-×÷·*/±=≠<>≤≥()[]{}|.,;:?!%°′^√∫→∞πθαβλμφω";
