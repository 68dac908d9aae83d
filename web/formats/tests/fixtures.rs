//! Links and stored data exactly as releases wrote them. Each must open for ever: add to these, never edit them.

use longhand_formats::{Address, Detail, History, Opening, Sheet, SolutionLink};
use longhand_protocol::Rounding;

#[test]
fn a_version_1_solution_link_opens() {
    let address = Address::parse(
        "#/solve?v=1&q=x%5E2%20%2B%202x%20%3D%208&method=formula&expand=0&merge=1&rationalize=0&powers=1\
         &round=3sf&open=try&embed=1&note=Due%20Friday%20%E2%9C%93",
    );
    let link = SolutionLink::read(&address);
    let options = &link.request.options;
    assert_eq!(address.damage(), None);
    assert_eq!(link.request.problem, "x^2 + 2x = 8");
    assert_eq!((options.method.as_deref(), options.round), (Some("formula"), Some(Rounding::Figures(3))));
    assert_eq!(
        [options.multiply_out, options.merge_fractions, options.rationalize, options.combine_powers],
        [false, true, false, true].map(Some)
    );
    assert_eq!((link.opening, link.embedded, link.note.as_str()), (Opening::TryIt, true, "Due Friday ✓"));
}

#[test]
fn a_version_1_worksheet_link_opens() {
    let link =
        "#/sheet?v=1&for=students&show=working&title=Week%201&d=M6pQ0FYwVrBVMOdKS0wuyS9SqIgzUtBVsOQCSVQCJYytgUxdMNMQAA";
    let text = "2x + 3 = 7\nfactor x^2 - 9\nx + y = 3;\nx - y = 1".into();
    let expected = Sheet { title: "Week 1".into(), text, detail: Detail::Working, for_students: true };
    assert_eq!(Sheet::read(&Address::parse(link)), (expected, None));
}

#[test]
fn a_version_1_history_opens() {
    let stored = r#"[{"request":{"problem":"2/3","options":{"round":{"places":2}}},"at":1790000000000},
                     {"request":{"problem":"2x = 4"},"at":1780000000000}]"#;
    let visits = History::read(stored).search("");
    assert_eq!(History::KEY, "longhand.history.v1");
    assert_eq!(visits[0].request.options.round, Some(Rounding::Places(2)));
    assert_eq!((visits[1].request.problem.as_str(), visits[1].at), ("2x = 4", 1_780_000_000_000));
}
