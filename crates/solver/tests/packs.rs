//! Which packs a question needs. Packs are installed for the whole process, so this file has one test.

use longhand::site::{Pack, install, solve, take_missed};
use longhand::{Request, Status};

const FIRST: [&str; 14] = [
    "Work out 5/6 − 1/4",
    "2 1/3 × 1 1/2 ÷ 7",
    "3 + 4(2 − 7)^2",
    "Round 12.345 × 0.2 to 1 decimal place.",
    "What is 35% of 80?",
    "Write 5/8 as a decimal.",
    "|-3| - 2^-2",
    "Evaluate 3n − 1 when n = 2",
    "Simplify 3(a + 2) − a",
    "For the following exercises, solve each equation and check your answer. a + 7 = 19",
    "4(x - 1) = x + 11",
    "x/2 + 1/3 = (x - 1)/4",
    "0.2y - 1.5 = 0.05y",
    "2(x + 1) = 2x + 3",
];

#[test]
fn a_question_asks_for_the_pack_that_it_lacks_and_for_no_other() {
    let needs = |problem: &str| {
        let reply = solve(&Request::new(problem));
        take_missed().map_or(Ok(reply), Err)
    };
    install::first();
    let early = FIRST.map(|problem| needs(problem).unwrap_or_else(|pack| panic!("{problem} needs {pack:?}")));
    for (problem, pack, install) in [
        ("x^2 = 5x - 6", Pack::Algebra, install::algebra as fn()),
        ("integrate x e^x dx", Pack::Calculus, install::calculus),
        ("Find the slope of the line through (1, 2) and (3, 8).", Pack::Lines, install::lines),
        ("Find the determinant of [[1, 2], [3, 4]].", Pack::Matrices, install::matrices),
        ("Find the mean of 1, 2 and 6.", Pack::Data, install::data),
        ("12 : 18", Pack::Numbers, install::numbers),
        ("Convert 3 km to m", Pack::Measures, install::measures),
        ("Find the vertex of y = x^2 - 2x", Pack::Precalculus, install::precalculus),
        ("Find the critical numbers of f(x) = x^3 - 3x", Pack::Derivatives, install::derivatives),
        ("Find the area between y = x and y = x^2", Pack::Integrals, install::integrals),
        ("Find the 10th term of 3, 7, 11, ...", Pack::Series, install::series),
        ("Find the cross product of <1, 2, 3> and <4, 5, 6>", Pack::Vectors, install::vectors),
        ("Solve dy/dx = 2xy", Pack::Differential, install::differential),
        ("The sum of three consecutive integers is 48. Find the integers.", Pack::Stories, install::stories),
    ] {
        assert_eq!(needs(problem).err(), Some(pack), "{problem}");
        install();
        assert_eq!(needs(problem).map(|reply| reply.status), Ok(Status::Solved), "{problem}");
    }
    for (problem, reply) in FIRST.iter().zip(early) {
        assert_eq!((reply.status, &reply), (Status::Solved, &longhand::solve(&Request::new(*problem))));
    }
}
