use longhand_protocol::page::{Graph, Plot, PlotRequest, Window};

fn plot(problem: &str) -> Plot {
    crate::plot(&PlotRequest { problem: problem.into(), window: None, ..PlotRequest::default() })
}

fn graph(problem: &str) -> Graph {
    plot(problem).graph.unwrap_or_else(|| panic!("{problem} has no graph"))
}

#[test]
fn the_first_window_shows_every_solution_and_hole() {
    for (problem, labels) in [
        ("2x + 1 = 7", "(3, 7)"),
        ("x^2 - 2x = 8", "(−2, 8) (4, 8)"),
        ("x/100 = 50", "(5000, 50)"),
        ("x^2 = 2", "≈(−1.41, 2) ≈(1.41, 2)"),
        ("x^2 = -1", ""),
        ("x + y = 100; x - y = 20", "(60, 40)"),
        ("x^2 + y^2 = 25; y = x + 1", "(−4, −3) (3, 4)"),
        ("(x^2 - 1)/(x - 1)", "(1, 2)"),
        ("f(x) = 2x; solve f(x) = 6", "(3, 6)"),
        ("sin x = 0.5 for 0 <= x <= 360", "(30, 0.5) (150, 0.5)"),
        ("2cos x = 1 for 0° <= x <= 360°", "(60, 1) (300, 1)"),
        ("sin(x + 30°) = 1 for 0 <= x <= 360", "(60, 1)"),
    ] {
        let found: Vec<String> = graph(problem).dots.into_iter().map(|dot| dot.label).collect();
        assert_eq!(found.join(" "), labels, "{problem}");
    }
}

#[test]
fn a_wave_over_degrees_is_drawn_in_degrees() {
    for problem in ["Graph y = sin x for 0 <= x <= 360", "Sketch y = sin x for 0° <= x <= 360°"] {
        let graph = graph(problem);
        let places: Vec<[f64; 2]> = graph.dots.iter().map(|dot| dot.at.map(f64::round)).collect();
        assert_eq!(places, [[0.0, 0.0], [90.0, 1.0], [180.0, 0.0], [270.0, -1.0], [360.0, 0.0]], "{problem}");
        let is_on_wave = |[x, y]: &[f64; 2]| (x.to_radians().sin() - y).abs() < 0.01;
        assert!(graph.curves[0].paths.iter().flatten().all(is_on_wave), "{problem}");
    }
}

#[test]
fn a_tangent_on_an_interval_has_the_asymptotes_of_that_interval() {
    let curves = graph("Graph y = tan x for 0 <= x <= 2pi").curves;
    let labels: Vec<&str> = curves.iter().map(|curve| &*curve.label.text).collect();
    assert_eq!(labels, ["y = tan(x)", "y = 0", "x = pi/2", "x = 3pi/2"]);
}

#[test]
fn a_general_solution_is_marked_wherever_the_window_goes() {
    let window = Some(Window { x: [60.0, 70.0], y: [-2.0, 2.0] });
    let found = super::plot(&PlotRequest { problem: "cos(x) = 1".into(), window, ..PlotRequest::default() });
    assert_eq!(found.graph.unwrap().dots.iter().map(|dot| dot.at[0].round()).collect::<Vec<_>>(), [63.0, 69.0]);
}

#[test]
fn a_curve_breaks_at_poles_and_jumps_but_not_on_a_steep_slope() {
    let window = Some(Window { x: [-2.3, 2.4], y: [-5.0, 5.0] });
    for (function, pieces) in
        [("1/(x - 1)", 2), ("tan(x)", 3), ("floor(x)", 6), ("1000x", 1), ("cbrt(x)", 1), ("sqrt(x^2 - 1)", 2)]
    {
        let found =
            super::plot(&PlotRequest { problem: format!("graph {function}"), window, ..PlotRequest::default() });
        assert_eq!(found.graph.unwrap().curves[0].paths.len(), pieces, "{function}");
    }
}

#[test]
fn a_circle_is_one_closed_path_on_the_circle() {
    let paths = graph("x^2 + y^2 = 9").curves.remove(0).paths;
    assert_eq!((paths.len(), paths[0].first()), (1, paths[0].last()));
    assert!(paths[0].iter().all(|[x, y]| (x.hypot(*y) - 3.0).abs() < 1e-2));
}

#[test]
fn a_pole_is_not_drawn_as_part_of_a_curve() {
    let paths = graph("1/x + y = 0").curves.remove(0).paths;
    assert!(paths.len() == 2 && paths.iter().flatten().all(|[x, y]| (x * y + 1.0).abs() < 0.05));
}

#[test]
fn calculus_shows_a_derivative_beside_its_function_and_an_integral_as_an_area() {
    let labels: Vec<String> = graph("differentiate x^2").curves.into_iter().map(|curve| curve.label.text).collect();
    assert_eq!(labels, ["y = x^2", "y = 2x"]);
    let outline = graph("integrate x^2 dx from 0 to 3").areas.remove(0);
    let area: f64 = outline.windows(2).map(|pair| (pair[1][0] - pair[0][0]) * (pair[0][1] + pair[1][1]) / 2.0).sum();
    assert!((area - 9.0).abs() < 0.01, "{area}");
}

#[test]
fn a_number_line_tells_open_ends_from_closed() {
    let line = plot("domain sqrt(x - 1)/(x - 3)").number_line.unwrap();
    assert_eq!(line.dots.iter().map(|dot| (dot.at[0], dot.is_open)).collect::<Vec<_>>(), [(1.0, false), (3.0, true)]);
    assert_eq!(line.stretches, [[1.0, 3.0], [3.0, line.range[1]]]);
}

#[test]
fn some_problems_have_no_picture() {
    for problem in ["1/2 + 1/3", "2x + 3x", "solve C = 2pi r for r", "x = 10^400"] {
        assert_eq!(plot(problem), Plot::default(), "{problem}");
    }
}

#[test]
fn one_of_two_things_to_solve_is_not_drawn_as_the_whole() {
    for problem in ["3x + 1 = 7; 2x - 5 = 9", "2x + 1 > 3 and x - 1 < 4"] {
        assert!(plot(problem).graph.is_none(), "{problem}");
    }
    assert!(plot("x^2 = 4 and x > 0").graph.is_some());
}

#[test]
fn a_sketch_marks_the_features_that_its_steps_find() {
    for (problem, labels) in [
        ("Graph y = x^2 - 2x - 3", "(1, −4) (−1, 0) (3, 0) (0, −3)"),
        ("Find the foci of x^2/25 + y^2/9 = 1", "(0, 0) (−4, 0) (4, 0)"),
        ("Graph f(x) = {x if x < 1; 3 if x >= 1}", "(1, 1) (1, 3)"),
        ("cos(x) = x", "≈0.739"),
    ] {
        let found: Vec<String> = graph(problem).dots.into_iter().map(|dot| dot.label).collect();
        assert_eq!(found.join(" "), labels, "{problem}");
    }
    let open: Vec<bool> = graph("Graph f(x) = {x if x < 1; 3 if x >= 1}").dots.iter().map(|dot| dot.is_open).collect();
    assert_eq!(open, [true, false]);
}

#[test]
fn a_region_is_shaded_on_its_own_side_of_an_edge_that_is_dashed_if_it_is_left_out() {
    let found = graph("Graph y > x + 1; y <= 4");
    assert_eq!(found.curves.iter().map(|curve| curve.is_dashed).collect::<Vec<_>>(), [Some(true), Some(false)]);
    assert!(found.areas.len() > 20 && found.areas.iter().flatten().all(|[x, y]| *y > x + 0.8 && *y < 4.2));
}
