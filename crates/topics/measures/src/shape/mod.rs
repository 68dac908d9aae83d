//! Shapes and solids: their measurements and their angles.

pub(crate) mod angles;
mod catalogue;
mod figures;
pub(crate) mod measure;
pub(crate) mod right;
pub(crate) mod similar;

/// Each polygon's name and its number of sides.
const POLYGONS: [(&str, u64); 9] = [
    ("triangle", 3),
    ("quadrilateral", 4),
    ("pentagon", 5),
    ("hexagon", 6),
    ("heptagon", 7),
    ("octagon", 8),
    ("nonagon", 9),
    ("decagon", 10),
    ("dodecagon", 12),
];

fn sides_of(name: &str) -> Option<u64> {
    POLYGONS.iter().find(|(own, _)| *own == name).map(|(_, count)| *count)
}
