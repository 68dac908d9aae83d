//! Any link is read, and what was kept from it goes into a new link unchanged.

#![no_main]

use longhand_formats::homework::{Classes, Homework};
use longhand_formats::{Address, Paper, Sheet, SolutionLink, WorkingLink};

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let address = Address::parse(fragment);
    let shared = |address: Address| Address::parse(&address.to_string());
    let solution = SolutionLink::read(&address);
    assert_eq!(SolutionLink::read(&shared(solution.address())), solution);
    let (sheet, _) = Sheet::read(&address);
    assert_eq!(Sheet::read(&shared(sheet.address())).0, sheet);
    let _ = Paper::new(&sheet.text, &sheet.text);
    let (homework, _) = Homework::read(&address);
    assert_eq!(Homework::read(&shared(homework.students_address())).0.fingerprint(), homework.fingerprint());
    // Spaces after the last line are not kept.
    let working = WorkingLink::read(&WorkingLink::read(&address).address());
    assert_eq!(WorkingLink::read(&shared(working.address())).work(usize::MAX), working.work(usize::MAX));
    let _ = Classes::default().receive(fragment);
});
