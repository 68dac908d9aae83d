//! The worksheets that are kept on this device.

use leptos::prelude::*;
use longhand_formats::homework::HandIn;
use longhand_formats::{Address, Saved, Sheet};

use crate::router::Router;
use crate::views::practice::random_seed;
use crate::widgets::undo;
use crate::{browser, storage};

/// `open` is the id of the one that is being edited.
pub(super) fn saved(open: Signal<String>) -> AnyView {
    let (router, all, deleted) = (Router::get(), storage::followed(storage::sheets), RwSignal::new(None));
    let entry = move |saved: &Saved| {
        let (sheet, own) = (saved.sheet(), StoredValue::new(saved.clone()));
        let name = sheet.name().to_string();
        let copy = move |_| {
            let sheet = own.read_value().sheet();
            let copy =
                Sheet { title: t!("Copy of {title}", title = sheet.name()), id: random_seed().to_string(), ..sheet };
            storage::keep_sheet(&copy);
            router.go(copy.address());
        };
        let delete = move |_| {
            deleted.set(Some(own.get_value()));
            all.set(storage::change_sheets(|all| all.remove(&own.read_value().id())).0);
        };
        let is_open = move || open.get() == own.read_value().id();
        view! {
            <li>
                <a href=sheet.address().to_string()>{name.clone()}</a>
                <span class="hint">{browser::local_date(saved.at as f64)}</span>
                <button class="quiet" aria-label=t!("Copy {name}", name) on:click=copy>{t!("make a second one": "Copy")}</button>
                <button class="quiet" aria-label=t!("Delete {name}", name) disabled=is_open on:click=delete>{t!("Delete")}</button>
            </li>
        }
    };
    let put_back = move |old| all.set(storage::change_sheets(|all| all.keep(old)).0);
    view! {
        <div class="panel">
            <div class="row">
                <a href=Address::new(Sheet::VIEW).to_string()>{t!("New worksheet")}</a>
                <a href=Address::new(HandIn::VIEW).to_string()>{t!("Homework and hand-ins")}</a>
            </div>
            <ul class="visits" aria-label=t!("Saved worksheets")>{move || all.read().all().iter().map(entry).collect_view()}</ul>
            <p class="hint">{t!("Each worksheet is saved on this device as you write it.")}</p>
            {undo(t!("The worksheet has been deleted."), deleted, put_back)}
        </div>
    }
    .into_any()
}
