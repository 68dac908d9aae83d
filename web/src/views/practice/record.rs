//! The student's slips, and exporting, importing and clearing their record.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Record, Slip};
use web_sys::File;

use crate::widgets::{clear_button, notice, undo};
use crate::{browser, files, storage};

const MAX_SLIPS: usize = 8;

pub(super) fn record(record: RwSignal<Record>) -> AnyView {
    let slip = |Slip { name, count }: Slip| {
        view! { <li>{name} " " <span class="hint">{t!("once" | "{count} times", count)}</span></li> }
    };
    let cleared = RwSignal::new(None);
    let clear = move || record.set(storage::change_record(|record| cleared.set(Some(std::mem::take(record)))));
    let put_back = move |old: Record| {
        record.set(storage::change_record(|record| {
            record.progress.put_back(old.progress);
            record.mastery.merge(old.mastery);
        }));
    };
    let has_figures = move || record.with(|own| own.progress.has_figures() || own.mastery.has_figures());
    let message = RwSignal::new(None);
    let import = move |chosen: Vec<File>| {
        spawn_local(async move {
            for file in chosen {
                let says = imported(&file).await.map(|other| {
                    record.try_set(storage::change_record(|record| record.merge(other)));
                    t!("Its progress has been added to yours.").into()
                });
                message.try_set(Some(format!("{}: {}", file.name(), says.unwrap_or_else(|fault| fault))));
            }
        });
    };
    view! {
        <h2 class="area-name">{t!("Your progress")}</h2>
        {move || Some(record.read().progress.slips()).filter(|slips| !slips.is_empty()).map(|slips| view! {
            <p>{t!("Slips to watch for:")}</p>
            <ul aria-label=t!("Slips")>{slips.into_iter().take(MAX_SLIPS).map(slip).collect_view()}</ul>
        })}
        <div class="row on-screen">
            <Show when=has_figures>
                <button on:click=move |_| browser::download("longhand-progress.json", storage::record().export().as_bytes())>{t!("Export progress")}</button>
                {clear_button(t!("Clear progress"), clear)}
            </Show>
            {files::picker(t!("Import progress"), ".json,application/json", import)}
            <span class="hint">{t!("It is kept on this device only.")}</span>
        </div>
        {move || message.get().map(notice)}
        {undo(t!("Your progress has been cleared."), cleared, put_back)}
    }
    .into_any()
}

async fn imported(file: &File) -> Result<Record, String> {
    let record = Record::import(&files::bytes(file, Record::MOST_BYTES).await?)?;
    storage::has_room()
        .then_some(record)
        .ok_or(t!("This browser's storage is full or turned off, so nothing has been imported.").into())
}
