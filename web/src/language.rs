//! The page's language. `web/js/words.js` has its catalogue by the time that the page starts.

use longhand_formats::words::{self, Catalogue};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./js/words.js")]
extern "C" {
    fn entries() -> String;
    #[wasm_bindgen(js_name = pluralForm)]
    fn plural_form(count: usize) -> usize;
}

pub fn install() {
    if let [language, entries @ ..] = &*entries().leak().split('\0').collect::<Vec<_>>().leak()
        && !entries.is_empty()
    {
        words::install(Catalogue { language, entries, plural_form });
    }
}
