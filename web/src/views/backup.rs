//! One file of all that this device keeps, and whether the browser has promised to keep it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Address, Backup};
use web_sys::File;

use crate::widgets::notice;
use crate::{browser, files, storage};

pub fn show(_: &Address) -> AnyView {
    let (is_promised, message) = (RwSignal::new(None), RwSignal::new(None));
    spawn_local(async move { _ = is_promised.try_set(Some(browser::ask_to_keep().await.is_truthy())) });
    let standing = move || match is_promised.get() {
        _ if !storage::has_room() => {
            notice(t!("This browser's storage is full or turned off. Save a backup before you close this tab."))
        }
        Some(true) => view! { <p>{t!("This browser has promised to keep it until you clear it.")}</p> }.into_any(),
        Some(false) => notice(t!(
            "This browser has not promised to keep it. Safari may erase it after 7 days without a visit, unless you add Longhand to the Home Screen. Other browsers may when the device is full."
        )),
        None => ().into_any(),
    };
    let save = |_| browser::download("longhand-backup.json", storage::everything().export().as_bytes());
    let restore = move |chosen: Vec<File>| {
        spawn_local(async move {
            for file in chosen {
                let says = restored(&file).await.map_or_else(|fault| fault, String::from);
                message.try_set(Some(format!("{}: {says}", file.name())));
            }
        });
    };
    view! {
        <h1>{t!("Backup")}</h1>
        <p>{t!("Your history, progress, worksheets, homework, classes and settings are kept on this device only.")}</p>
        {standing}
        <div class="row">
            <button class="primary" on:click=save>{t!("Save a backup")}</button>
            {files::picker(t!("Restore a backup"), ".json,application/json", restore)}
        </div>
        <p class="hint">{t!("Restoring adds to what is here. Of two versions of a worksheet or of homework, the later is kept.")}</p>
        {move || message.get().map(notice)}
    }
    .into_any()
}

async fn restored(file: &File) -> Result<&'static str, String> {
    let backup = Backup::import(&files::bytes(file, Backup::MOST_BYTES).await?)?;
    Ok(match storage::restore(backup) {
        true => t!("It has been restored."),
        false => {
            t!("This browser's storage is full or turned off, so some of it will last only until you close this tab.")
        }
    })
}
