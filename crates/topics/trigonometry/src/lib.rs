//! x
pub static SHELF: longhand_engine::Shelf = longhand_engine::Shelf {
    asks: &[],
    kinds: longhand_algebra::packs::Later::new(longhand_algebra::packs::Pack::Precalculus),
};
pub fn stock() {}
