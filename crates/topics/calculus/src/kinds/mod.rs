//! One file a kind. The first that takes a question answers it.

mod curve;
mod glossary;
mod work_out;

longhand_engine::shelf! { Calculus:
    curve::Curve => ["differentiate", "slope", "tangent"],
    work_out::Calculus => ["simplify", "solve", "differentiate", "second-derivative", "third-derivative", "fourth-derivative", "slope", "integrate", "limit"],
}
