// Carries over a reload what the address does not hold: the other tabs' work, open panels, and what is typed in them.

/**
 * A control is known by its place, since its label changes with the language.
 * @typedef {{ place: string, index: number, value?: string }} Control
 * @typedef {{ tabs: string[], controls: Control[] }} Typing
 */

const FIELDS = "textarea, input:not([type=file], [type=checkbox], [type=radio], [readonly])";
const CONTROLS = `main :is(${FIELDS}, button[aria-expanded], button[aria-pressed])`;
/** A control that takes longer than this to come back is not going to. */
const PATIENCE_MS = 30_000;
const POLL_MS = 50;

/** @param {Element} control */
function placeOf(control) {
  let place = `${control.tagName}#${control.id}`;
  for (let outer = control.parentElement; outer; outer = outer.parentElement) place += ` ${outer.tagName}`;
  return place;
}

/** @param {Element} button */
const isOn = (button) => button.matches("[aria-expanded=true], [aria-pressed=true]");

/** @returns {Control[]} */
function changedControls() {
  const counts = new Map();
  return [...document.querySelectorAll(CONTROLS)].flatMap((control) => {
    const place = placeOf(control);
    const index = counts.get(place) ?? 0;
    counts.set(place, index + 1);
    const { value } = /** @type {HTMLInputElement} */ (control);
    return value || isOn(control) ? { place, index, value: value || undefined } : [];
  });
}

/**
 * @param {(fragment: string) => string} readdress
 * @param {Control[]} controls
 */
export function reloadWithTyping(readdress, controls = changedControls()) {
  // The address waits for a pause in the typing, or for this.
  dispatchEvent(new Event("focusout"));
  const links = [...document.querySelectorAll("header nav a:not([aria-current])")];
  const tabs = links.map((link) => link.getAttribute("href") ?? "").filter((href) => href.includes("?"));
  /** @type {Typing} */
  const typing = { tabs, controls };
  history.replaceState({ typing }, "", readdress(location.hash));
  location.reload();
}

/** @param {Typing} typing */
export async function restoreTyping({ tabs, controls }) {
  // The page remembers each address that it arrives at, and draws only the last.
  for (const fragment of [...tabs, location.hash || "#/"]) {
    history.replaceState(null, "", fragment);
    if (tabs.length > 0) dispatchEvent(new Event("hashchange"));
  }
  let deadline = Date.now() + PATIENCE_MS;
  for (const type of ["pointerdown", "keydown", "hashchange"]) {
    addEventListener(type, () => (deadline = 0), { once: true });
  }
  let left = controls;
  while (left.length > 0 && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    left = restoreSome(left);
  }
}

/**
 * Stops at a button that it presses, since what that opens moves the controls after it.
 * @param {Control[]} controls
 * @returns {Control[]} Those that are still to do.
 */
function restoreSome(controls) {
  const shown = [...document.querySelectorAll(CONTROLS)].map((control) => ({ control, place: placeOf(control) }));
  for (const [done, { place, index, value }] of controls.entries()) {
    const control = /** @type {HTMLInputElement} */ (shown.filter((own) => own.place === place)[index]?.control);
    if (!control) return controls.slice(done);
    if (value === undefined && !isOn(control)) {
      control.click();
      return controls.slice(done + 1);
    }
    // One that is filled already has been filled from the address.
    if (value !== undefined && !control.value) {
      control.value = value;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
  return [];
}
