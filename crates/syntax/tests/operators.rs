//! Sigma sums, matrices and vectors: each spelling gives the tree, and the tree's text reads back.

use longhand_syntax::parse;

#[test]
fn each_spelling_is_read_and_prints_back() {
    for (typed, wanted) in [
        ("∑_(i = 1)^5 i^2 + 3", "sum(i^2, i, 1, 5) + 3"),
        (r"2\sum_{n=0}^{\infty} \frac{(-1)^n}{n!}", "2(sum((-1)^n/n!, n, 0, inf))"),
        (r"\sum_{k=1}^n (2k - 1)", "sum(2k - 1, k, 1, n)"),
        ("Σ 1/n^2", "sum(1/n^2, n, 1, inf)"),
        ("sum_(n=1)^oo 1/2^n", "sum(1/2^n, n, 1, inf)"),
        ("sum(r,r,1,100)", "sum(r, r, 1, 100)"),
        ("2[[1,2],[3,4]]^T", "2[[1, 2], [3, 4]]^T"),
        (r"\left[\begin{array}{cc|c} 1 & 0 & 5 \\ 0 & 1 & -2 \end{array}\right]", "[[1, 0 | 5], [0, 1 | -2]]"),
        (r"\begin{vmatrix} a & b \\ c & d \end{vmatrix}", "det([[a, b], [c, d]])"),
        (r"\langle 1,2 \rangle \cdot ⟨3, -1/2⟩", "⟨1, 2⟩ * ⟨3, -1/2⟩"),
        ("cross(⟨1,0,0⟩,⟨0,1,0⟩)", "cross(⟨1, 0, 0⟩, ⟨0, 1, 0⟩)"),
        ("a_(n + 1) - 2a_{n-1}", "a_(n+1) - 2a_(n-1)"),
    ] {
        let tree = parse(typed).unwrap_or_else(|error| panic!("{typed}: {error:?}"));
        assert_eq!(tree.to_string(), wanted);
        assert_eq!(parse(wanted).as_ref(), Ok(&tree));
    }
}

#[test]
fn a_malformed_one_is_refused_with_its_cause() {
    for (typed, cause) in
        [("[[1, 2], [3]]", "same length"), ("∑_(n = 1)^5", "needs a term"), ("cross(u)", "two vectors")]
    {
        assert!(parse(typed).unwrap_err().message.to_string().contains(cause), "{typed}");
    }
}
