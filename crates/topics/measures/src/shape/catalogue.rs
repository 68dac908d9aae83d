//! The school shapes: which letter stands for each measurement, and the formulas that join them.

pub(super) struct Shape {
    pub id: &'static str,
    pub name: &'static str,
    /// `width:w,l` gives a width the first of those letters that is still free.
    letters: &'static str,
    /// Each with its reason. The one that a teacher would use first comes first.
    pub formulas: &'static [(&'static str, &'static str)],
}

/// The letters that every shape uses in the same way.
const COMMON: &str = "area:A perimeter:P volume:V surface:S curved:M base-area:B radius:r diameter:d";

impl Shape {
    pub fn letters(&self, measurement: &str) -> Vec<&'static str> {
        let mut entries = self.letters.split(' ').chain(COMMON.split(' '));
        entries
            .find_map(|entry| entry.strip_prefix(measurement)?.strip_prefix(':'))
            .map_or(Vec::new(), |own| own.split(',').collect())
    }
}

/// How many lengths multiply to make what this letter measures.
pub(super) fn power(letter: &str) -> i32 {
    match letter {
        "theta" | "n" => 0,
        "A" | "S" | "M" | "B" => 2,
        "V" => 3,
        _ => 1,
    }
}

const RADIUS: (&str, &str) = ("r = d/2", "The radius is half the diameter.");
const DIAMETER: (&str, &str) = ("d = 2r", "The diameter is twice the radius.");
const ALL_SIDES: &str = "The perimeter is the distance all the way round.";
const HALF_BASE: &str = "The area of a triangle is half its base times its height.";
const PYTHAGORAS: &str = "In a right-angled triangle, Pythagoras' theorem joins the hypotenuse to the other two sides.";
const DIAGONALS: (&str, &str) = ("A = (p q)/2", "The area is half the product of the diagonals.");

/// Of two with the same id, the first that has enough to go on is used.
pub(super) const SHAPES: &[Shape] = &[
    Shape {
        id: "square",
        name: "square",
        letters: "side:s length:s width:s diagonal:d",
        formulas: &[
            ("A = s^2", "The area of a square is its side squared."),
            ("P = 4s", "A square has four equal sides."),
            ("d^2 = 2s^2", PYTHAGORAS),
        ],
    },
    Shape {
        id: "rectangle",
        name: "rectangle",
        letters: "length:l,w width:w,l base:l height:w,l side:l,w diagonal:d",
        formulas: &[
            ("A = l w", "The area of a rectangle is its length times its width."),
            ("P = 2l + 2w", ALL_SIDES),
            ("d^2 = l^2 + w^2", PYTHAGORAS),
        ],
    },
    Shape { id: "triangle", name: "triangle", letters: "base:b height:h", formulas: &[("A = (b h)/2", HALF_BASE)] },
    Shape {
        id: "triangle",
        name: "triangle",
        letters: "side:a,b,c",
        formulas: &[
            ("P = a + b + c", ALL_SIDES),
            ("s = P/2", "Heron's formula needs half the perimeter."),
            ("A = sqrt(s(s - a)(s - b)(s - c))", "With three sides and no height, use Heron's formula."),
        ],
    },
    Shape {
        id: "right-triangle",
        name: "right triangle",
        letters: "leg:a,b side:a,b,c hypotenuse:c base:a height:b",
        formulas: &[("c^2 = a^2 + b^2", PYTHAGORAS), ("A = (a b)/2", HALF_BASE), ("P = a + b + c", ALL_SIDES)],
    },
    Shape {
        id: "equilateral-triangle",
        name: "equilateral triangle",
        letters: "side:b base:b height:h",
        formulas: &[
            ("P = 3b", "It has three equal sides."),
            ("A = (b h)/2", HALF_BASE),
            ("h = (b sqrt(3))/2", "The height cuts it into two right-angled triangles."),
        ],
    },
    Shape {
        id: "isosceles-triangle",
        name: "isosceles triangle",
        letters: "side:s leg:s base:b height:h",
        formulas: &[
            ("P = 2s + b", ALL_SIDES),
            ("A = (b h)/2", HALF_BASE),
            ("s^2 = h^2 + (b/2)^2", "The height cuts it into two right-angled triangles."),
        ],
    },
    Shape {
        id: "parallelogram",
        name: "parallelogram",
        letters: "base:b height:h side:a,b",
        formulas: &[
            ("A = b h", "The area of a parallelogram is its base times its perpendicular height."),
            ("P = 2a + 2b", ALL_SIDES),
        ],
    },
    Shape {
        id: "trapezoid",
        name: "trapezoid",
        letters: "base:a,b height:h",
        formulas: &[(
            "A = ((a + b) h)/2",
            "The area of a trapezoid (trapezium) is half the sum of its parallel sides, times its height.",
        )],
    },
    Shape {
        id: "rhombus",
        name: "rhombus",
        letters: "diagonal:p,q side:s",
        formulas: &[DIAGONALS, ("P = 4s", "A rhombus has four equal sides."), ("s^2 = (p/2)^2 + (q/2)^2", PYTHAGORAS)],
    },
    Shape { id: "kite", name: "kite", letters: "diagonal:p,q", formulas: &[DIAGONALS] },
    Shape {
        id: "polygon",
        name: "regular polygon",
        letters: "side:s corners:n",
        formulas: &[("P = n s", "A regular polygon has equal sides.")],
    },
    Shape {
        id: "circle",
        name: "circle",
        letters: "circumference:C perimeter:C",
        formulas: &[
            ("C = 2pi r", "The circumference of a circle is 2π times its radius."),
            ("C = pi d", "The circumference of a circle is π times its diameter."),
            ("A = pi r^2", "The area of a circle is π times its radius squared."),
            RADIUS,
            DIAMETER,
        ],
    },
    Shape {
        id: "semicircle",
        name: "semicircle",
        letters: "",
        formulas: &[
            ("A = (pi r^2)/2", "A semicircle is half a circle."),
            ("P = pi r + 2r", "The perimeter is half a circumference, and the straight edge."),
            RADIUS,
            DIAMETER,
        ],
    },
    Shape {
        id: "sector",
        name: "sector",
        letters: "arc:L angle:theta missing-angle:theta",
        formulas: &[
            ("L = (theta/360) * 2pi r", "The arc is the same fraction of the circumference as its angle is of 360°."),
            ("A = (theta/360) * pi r^2", "The sector is the same fraction of the circle as its angle is of 360°."),
            ("P = L + 2r", "The perimeter is the arc and two radii."),
            RADIUS,
        ],
    },
    Shape {
        id: "cube",
        name: "cube",
        letters: "side:s length:s width:s height:s area:S",
        formulas: &[
            ("V = s^3", "The volume of a cube is its edge cubed."),
            ("S = 6s^2", "A cube has six square faces."),
        ],
    },
    Shape {
        id: "cuboid",
        name: "rectangular prism",
        letters: "length:l width:w height:h,w side:l,w,h diagonal:d area:S",
        formulas: &[
            ("V = l w h", "The volume of a rectangular prism (cuboid) is length times width times height."),
            ("S = 2l w + 2l h + 2w h", "It has three pairs of equal rectangular faces."),
            ("d^2 = l^2 + w^2 + h^2", "Use Pythagoras' theorem in three dimensions."),
        ],
    },
    Shape {
        id: "cylinder",
        name: "cylinder",
        letters: "height:h length:h area:S",
        formulas: &[
            ("V = pi r^2 h", "The volume of a cylinder is the area of its circle times its height."),
            ("S = 2pi r^2 + 2pi r h", "The surface is two circles and the curved side."),
            ("M = 2pi r h", "Unrolled, the curved side is a rectangle as long as the circumference."),
            RADIUS,
            DIAMETER,
        ],
    },
    Shape {
        id: "cone",
        name: "cone",
        letters: "height:h slant:l area:S",
        formulas: &[
            ("V = (pi r^2 h)/3", "A cone holds a third as much as a cylinder with the same base and height."),
            ("S = pi r^2 + pi r l", "The surface is the circular base and the curved side."),
            ("M = pi r l", "The curved side of a cone is π times the radius times the slant height."),
            RADIUS,
            DIAMETER,
            ("l^2 = r^2 + h^2", PYTHAGORAS),
        ],
    },
    Shape {
        id: "sphere",
        name: "sphere",
        letters: "area:S",
        formulas: &[
            ("V = (4pi r^3)/3", "Use the formula for the volume of a sphere."),
            ("S = 4pi r^2", "A sphere's surface is four times the area of its widest circle."),
            RADIUS,
            DIAMETER,
        ],
    },
    Shape {
        id: "hemisphere",
        name: "hemisphere",
        letters: "area:S",
        formulas: &[
            ("V = (2pi r^3)/3", "A hemisphere is half a sphere."),
            ("S = 3pi r^2", "The surface is half a sphere's, and the flat circle."),
            ("M = 2pi r^2", "The curved surface is half a sphere's."),
            RADIUS,
            DIAMETER,
        ],
    },
    Shape {
        id: "pyramid",
        name: "pyramid",
        letters: "side:s base:s height:h slant:l",
        formulas: &[
            ("V = (B h)/3", "The volume of a pyramid is a third of its base area times its height."),
            ("B = s^2", "I take the base to be a square."),
            ("S = s^2 + 2s l", "With a square base, the surface is that square and four triangles."),
            ("l^2 = h^2 + (s/2)^2", PYTHAGORAS),
        ],
    },
    Shape {
        id: "pyramid",
        name: "pyramid",
        letters: "length:l width:w side:l,w height:h",
        formulas: &[
            ("V = (B h)/3", "The volume of a pyramid is a third of its base area times its height."),
            ("B = l w", "The base is a rectangle."),
        ],
    },
    Shape {
        id: "prism",
        name: "prism",
        letters: "length:l height:l",
        formulas: &[("V = B l", "The volume of a prism is the area of its cross-section times its length.")],
    },
    Shape {
        id: "triangular-prism",
        name: "triangular prism",
        letters: "base:b height:h length:l",
        formulas: &[
            ("V = B l", "The volume of a prism is the area of its cross-section times its length."),
            ("B = (b h)/2", HALF_BASE),
        ],
    },
];
