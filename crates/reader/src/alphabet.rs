//! What the classifiers can say that some ink is.

/// Part of a symbol, or more than one.
pub const NOT_A_SYMBOL: char = '\u{fffd}';
/// Dirt, or a scrap at the edge of the picture.
pub const SPECK: char = '░';
/// A fraction bar, or the line over a root.
pub const RULE: char = '─';
/// Any symbol that was written by hand, as the classifier of print sees it.
pub const HANDWRITING: char = '✎';

/// The outputs of the classifier of print, in order. Changing this means training again.
pub const PRINTED: &str = "\u{fffd}░─✎0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\
    +-×÷·*/±=≠<>≤≥()[]{}|.,;:?!%°′^√∫→∞πθαβλμφωΣΔ≈∠∪∩$£€¢\"áéíóúñ¿ﬁﬂﬀ";

/// The same for handwriting. It has no capital that is only a larger small letter.
pub const WRITTEN: &str = "\u{fffd}0123456789abcdefghijklmnopqrstuvwxyzABDEFGHIJKLMNPQRTY\
    +-×÷*/±=≠<>≤≥()[]{}|.,!%°√∫→∞πθαβλμφⓢⓒⓣⓖⓝⓜ";

/// The symbols that stand for several letters: the ligatures of print, and the names that writers join up.
pub const JOINED: [(char, &str); 9] = [
    ('ﬁ', "fi"),
    ('ﬂ', "fl"),
    ('ﬀ', "ff"),
    ('ⓢ', "sin"),
    ('ⓒ', "cos"),
    ('ⓣ', "tan"),
    ('ⓖ', "log"),
    ('ⓝ', "ln"),
    ('ⓜ', "lim"),
];

pub fn letters_of(symbol: char) -> Option<&'static str> {
    JOINED.iter().find(|joined| joined.0 == symbol).map(|joined| joined.1)
}
