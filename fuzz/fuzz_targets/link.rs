//! Any link is read, and what was kept from it goes into a new link unchanged.

#![no_main]

use longhand_formats::{Address, Sheet, SolutionLink};

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let address = Address::parse(fragment);
    let shared = |address: Address| Address::parse(&address.to_string());
    let solution = SolutionLink::read(&address);
    assert_eq!(SolutionLink::read(&shared(solution.address())), solution);
    let (sheet, _) = Sheet::read(&address);
    assert_eq!(Sheet::read(&shared(sheet.address())).0, sheet);
});
