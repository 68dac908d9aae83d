use longhand_formats::{Address, Damage, History, Sheet, SolutionLink, Visit};
use longhand_protocol::{Exercise, Request};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn sheet(text: &str) -> Sheet {
    Sheet { text: text.into(), ..Sheet::default() }
}

fn thirty_problems() -> Sheet {
    let line = |n: usize| match n % 3 {
        0 => format!("solve {}x^2 - {}x + {} = 0", n + 2, 7 * n + 1, 31 * n % 47),
        1 => format!("simplify ({}x + {})/(x^2 - {}) + {}/(x - {n})", n + 3, 13 * n % 29, n * n, 17 * n % 23),
        _ => format!("{}x + {}y = {};\n{}x - y = {}", n + 1, 5 * n % 11, 19 * n, 3 * n % 7, 41 * n % 53),
    };
    sheet(&(1..=30).map(line).collect::<Vec<_>>().join("\n"))
}

#[test]
fn a_damaged_link_says_so_and_keeps_what_it_can() {
    for (fragment, problem, damage) in [
        ("#/solve?v=1&q=2x%2B1%3", "2x+1", Some(Damage::CutOff)),
        ("#/solve?v=1&q=2x%E2%89", "2x", Some(Damage::CutOff)),
        ("#/solve?v=1&q=2x&meth", "2x", Some(Damage::CutOff)),
        ("#/solve?v=", "", Some(Damage::CutOff)),
        ("#/solve?v=7&q=2x&shiny=1", "2x", Some(Damage::UnknownVersion)),
        ("#/solve?q=1+2=x&unknown=1", "1+2=x", None),
    ] {
        let address = Address::parse(fragment);
        let found = SolutionLink::read(&address).request.problem;
        assert_eq!((found.as_str(), address.damage()), (problem, damage), "{fragment}");
    }
}

#[test]
fn thirty_problems_fit_in_a_short_link() {
    assert!(thirty_problems().address().to_string().len() < 1000);
}

#[test]
fn a_worksheet_cut_anywhere_keeps_only_whole_problems() {
    let (whole, link) = (Exercise::list(&thirty_problems().text), thirty_problems().address().to_string());
    let mut most_kept = 0;
    for end in link.find("d=").unwrap() + 3..link.len() {
        let (kept, damage) = Sheet::read(&Address::parse(&link[..end]));
        assert_eq!(damage, Some(Damage::CutOff), "cut at {end}");
        assert!(whole.starts_with(&Exercise::list(&kept.text)), "cut at {end}");
        most_kept = most_kept.max(Exercise::list(&kept.text).len());
    }
    assert_eq!(most_kept, 29);
}

#[test]
fn a_link_that_unpacks_to_a_vast_text_is_cut_short() {
    let (kept, damage) = Sheet::read(&sheet(&"1 + 1\n".repeat(500_000)).address());
    assert_eq!(damage, Some(Damage::CutOff));
    assert!(kept.text.len() <= 1 << 20);
}

#[test]
fn lines_can_be_joined_into_a_system_and_split_again() {
    let mut sheet = sheet("x + y = 3\n\nx - y = 1\n2 + 2");
    sheet.set_joined(1..2, true);
    let joined = Exercise::list(&sheet.text);
    assert_eq!((joined.len(), joined[0].lines, joined[0].problem.as_str()), (2, [1, 3], "x + y = 3\nx - y = 1"));
    sheet.set_joined(1..3, false);
    assert_eq!(sheet.text, "x + y = 3\n\nx - y = 1\n2 + 2");
}

#[test]
fn history_holds_each_problem_once_and_passes_over_bad_entries() {
    let mut history = History::read(r#"[7, {"request":{"problem":"2X + 1"},"at":1}, {"at":2}]"#);
    for (problem, at) in [("3/4", 3), ("2X + 1", 4)] {
        history.add(Visit::of(&SolutionLink::new(Request::new(problem)), at));
    }
    let times =
        |wanted| History::read(&history.write()).search(wanted).iter().map(|visit| visit.at).collect::<Vec<_>>();
    assert_eq!((times(""), times("2x+1")), (vec![4, 3], vec![4]));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_survives_a_link(problem in "[^\r]*", note in ".*") {
        let link = SolutionLink { note: note.clone(), ..SolutionLink::new(Request::new(&problem)) };
        prop_assert_eq!(SolutionLink::read(&Address::parse(&link.address().to_string())), link);
        let sheet = Sheet { title: note, ..sheet(&problem) };
        prop_assert_eq!(Sheet::read(&Address::parse(&sheet.address().to_string())), (sheet, None));
    }

    #[test]
    fn whatever_is_read_from_a_fragment_can_be_shared_again(fragment in "(&q=|&d=|&round=|&v=|%|%C3|[a-zA-Z0-9]|\\PC){0,40}") {
        let address = Address::parse(&format!("#/solve?{fragment}"));
        let (link, sheet) = (SolutionLink::read(&address), Sheet::read(&address).0);
        prop_assert_eq!(SolutionLink::read(&link.address()), link);
        prop_assert_eq!(Sheet::read(&sheet.address()), (sheet, None));
    }
}
