//! The student's slips, and exporting, importing and clearing their record.

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use longhand_formats::{Record, Slip};
use web_sys::js_sys::Uint8Array;
use web_sys::{File, HtmlInputElement};

use crate::widgets::{clear_button, notice, undo};
use crate::{browser, storage};

const MAX_SLIPS: usize = 8;

pub(super) fn record(record: RwSignal<Record>) -> AnyView {
    let slip = |Slip { name, count }: Slip| {
        view! { <li>{name} " " <span class="hint">{if count == 1 { "once".into() } else { format!("{count} times") }}</span></li> }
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
    let (picker, message) = (NodeRef::<html::Input>::new(), RwSignal::new(None));
    let import = move |event: ev::Event| {
        let input = event_target::<HtmlInputElement>(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        input.set_value("");
        spawn_local(async move {
            let says = imported(&file).await.map(|other| {
                record.try_set(storage::change_record(|record| record.merge(other)));
                format!("The progress in “{}” has been added to yours.", file.name())
            });
            message.try_set(Some(says.unwrap_or_else(|fault| fault)));
        });
    };
    view! {
        <h2 class="area-name">"Your progress"</h2>
        {move || Some(record.read().progress.slips()).filter(|slips| !slips.is_empty()).map(|slips| view! {
            <p>"Slips to watch for:"</p>
            <ul aria-label="Slips">{slips.into_iter().take(MAX_SLIPS).map(slip).collect_view()}</ul>
        })}
        <div class="row on-screen">
            <Show when=has_figures>
                <button on:click=move |_| browser::download("longhand-progress.json", &storage::record().export())>"Export progress"</button>
                {clear_button("Clear progress", clear)}
            </Show>
            <button on:click=move |_| picker.get().into_iter().for_each(|input| input.click())>"Import progress"</button>
            <input type="file" accept=".json,application/json" hidden node_ref=picker on:change=import />
            <span class="hint">"It is kept on this device only."</span>
        </div>
        {move || message.get().map(notice)}
        {undo("Your progress has been cleared.", cleared, put_back)}
    }
    .into_any()
}

async fn imported(file: &File) -> Result<Record, String> {
    if file.size() > Record::MOST_BYTES as f64 {
        return Err(format!("“{}” is too large to be a file of Longhand's progress.", file.name()));
    }
    let buffer = file.array_buffer().await.map_err(|_| format!("The browser could not read “{}”.", file.name()))?;
    let record = Record::import(&Uint8Array::new(&buffer).to_vec())?;
    storage::has_room()
        .then_some(record)
        .ok_or("This browser's storage is full or turned off, so nothing has been imported.".into())
}
