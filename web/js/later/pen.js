// The pad's ink, and what it is read as. web/src/pen.rs puts it on the page.

import { t } from "../words.js";
import { ReaderWorker } from "./reader.js";
import { scratchedOut, tappedOn } from "./strokes.js";

/** @typedef {import("./strokes.js").Stroke} Stroke */
/** @typedef {{ strokes: Stroke[], choices: [Stroke[], string][] }} Ink The choices say what some strokes are. */
/** @typedef {{ strokes: number[], rivals: [string, string][], isDoubtful: boolean }} Symbol */
/** @typedef {{ text: string, symbol?: Symbol }} Piece */

/** @type {Ink} */
const BLANK = { strokes: [], choices: [] };
const SVG = "http://www.w3.org/2000/svg";

/** One worker serves every pad, so that each new line is read at once. */
const worker = new ReaderWorker();
/**
 * The ink that was left in a pad, by its problem, so that closing one or leaving its line loses nothing.
 * @type {Map<string, Ink[]>}
 */
const leftOver = new Map();

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** @param {Stroke} stroke */
const outline = (stroke) => `M${stroke.map((point) => point.join(" ")).join("L")}h0.01`;

class Pad {
  #problem;
  #onRead;
  /** Each state of the ink, for Undo. The last is the present one. */
  #states;
  /** @type {Piece[]} */
  #pieces = [];
  /** @type {Symbol | undefined} */
  #open;
  /** @type {{ pointer: number, stroke: Stroke, path: SVGPathElement } | undefined} */
  #drawing;
  #hasMetStylus = false;

  #surface = document.createElementNS(SVG, "svg");
  #reading = element("div", { className: "pen-reading grows" });
  #rivals = element("div", { className: "pen-rivals row" });
  #undo = element("button", { className: "quiet", textContent: t("Undo"), onclick: () => this.#stepBack() });
  #clear = element("button", { className: "quiet", textContent: t("Clear"), onclick: () => this.#change(BLANK) });

  /**
   * @param {HTMLElement} host
   * @param {string} problem
   * @param {(text: string) => void} onRead
   */
  constructor(host, problem, onRead) {
    this.#problem = problem;
    this.#onRead = onRead;
    this.#states = leftOver.get(problem) ?? [BLANK];
    leftOver.set(problem, this.#states);
    const surface = this.#surface;
    surface.classList.add("ink");
    surface.setAttribute("role", "img");
    surface.setAttribute("aria-label", t("A pad to write on"));
    surface.onpointerdown = (event) => this.#begin(event);
    surface.onpointermove = (event) => this.#extend(event);
    surface.onpointerup = (event) => this.#end(event);
    surface.onpointercancel = () => this.#abandon();
    this.#reading.setAttribute("role", "status");
    const row = element("div", { className: "row" });
    row.append(this.#reading, this.#undo, this.#clear);
    host.append(surface, row, this.#rivals);
    this.#read();
  }

  get #ink() {
    return this.#states.at(-1) ?? BLANK;
  }

  /** Starts a new piece of writing. */
  reset() {
    this.#states.length = 1;
    this.#read();
  }

  /** @param {PointerEvent} event */
  #begin(event) {
    // A palm rests on the screen while a stylus writes, and often lands first.
    const isStylus = event.pointerType === "pen";
    if (isStylus && !this.#hasMetStylus) this.#abandon();
    this.#hasMetStylus ||= isStylus;
    if (event.button !== 0 || this.#drawing || (this.#hasMetStylus && event.pointerType === "touch")) return;
    event.preventDefault();
    this.#surface.setPointerCapture(event.pointerId);
    const path = this.#surface.appendChild(document.createElementNS(SVG, "path"));
    this.#drawing = { pointer: event.pointerId, stroke: [], path };
    this.#extend(event);
  }

  /** @param {PointerEvent} event */
  #extend(event) {
    if (this.#drawing?.pointer !== event.pointerId) return;
    const { left, top } = this.#surface.getBoundingClientRect();
    const between = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY } of between.length > 0 ? between : [event]) {
      this.#drawing.stroke.push([Math.round(10 * (clientX - left)) / 10, Math.round(10 * (clientY - top)) / 10]);
    }
    this.#drawing.path.setAttribute("d", outline(this.#drawing.stroke));
  }

  #abandon() {
    this.#drawing?.path.remove();
    this.#drawing = undefined;
  }

  /** @param {PointerEvent} event */
  #end(event) {
    if (this.#drawing?.pointer !== event.pointerId) return;
    const [gesture, { strokes, choices }] = [this.#drawing.stroke, this.#ink];
    this.#abandon();
    const tapped = tappedOn(gesture, strokes);
    if (tapped) return this.#offer(this.#symbolOf(strokes.indexOf(tapped)));
    const gone = scratchedOut(gesture, strokes);
    const kept = gone.length > 0 ? strokes.filter((stroke) => !gone.includes(stroke)) : [...strokes, gesture];
    this.#change({ strokes: kept, choices: choices.filter(([own]) => own.every((stroke) => kept.includes(stroke))) });
  }

  /** @param {number} stroke */
  #symbolOf(stroke) {
    return this.#pieces.find((piece) => piece.symbol?.strokes.includes(stroke))?.symbol;
  }

  /** @param {Ink} ink */
  #change(ink) {
    this.#states.push(ink);
    this.#read();
  }

  #stepBack() {
    this.#states.pop();
    this.#read();
  }

  async #read() {
    const ink = this.#ink;
    [this.#pieces, this.#open] = [[], undefined];
    this.#onRead("");
    this.#drawInk();
    this.#rivals.replaceChildren();
    this.#undo.disabled = this.#states.length === 1;
    this.#clear.disabled = ink.strokes.length === 0;
    // The last reading stays in sight until the next, so that the line does not flicker.
    this.#reading.inert = ink.strokes.length > 0;
    if (ink.strokes.length === 0)
      this.#say(t("Write one line. Scribble over a symbol to rub it out, or tap it to change it."));
    else if (!worker.isReady) this.#say(t("Fetching the reader…"), element("progress", {}));

    const choices = ink.choices.map(([own, symbol]) => [own.map((stroke) => ink.strokes.indexOf(stroke)), symbol]);
    const request = { strokes: ink.strokes.map((stroke) => stroke.flat()), problem: this.#problem, choices };
    const answer = await worker.ask({ strokes: JSON.stringify(request) });
    if (!answer || ink !== this.#ink || ink.strokes.length === 0) return;
    this.#reading.inert = false;
    if (answer.refusal) return this.#say(answer.refusal);
    this.#pieces = JSON.parse(answer.reading ?? "[]");
    this.#onRead(this.#pieces.map((piece) => piece.text).join(""));
    this.#reading.replaceChildren(...this.#pieces.map((piece) => this.#shown(piece)));
    this.#drawInk();
  }

  /** @param {(string | Node)[]} content */
  #say(...content) {
    const hint = element("label", { className: "hint" });
    hint.append(...content);
    this.#reading.replaceChildren(hint);
    this.#reading.inert = false;
  }

  /** @param {Piece} piece */
  #shown({ text, symbol }) {
    if (!symbol) return text;
    const button = element("button", { textContent: text, onclick: () => this.#offer(symbol) });
    button.ariaExpanded = "false";
    if (symbol.isDoubtful)
      Object.assign(button, { className: "doubtful", title: t("I am unsure of this. Tap it for others.") });
    return button;
  }

  /** @param {Symbol | undefined} symbol */
  #offer(symbol) {
    this.#open = symbol === this.#open ? undefined : symbol;
    const { strokes, choices } = this.#ink;
    const own = strokes.filter((_, place) => this.#open?.strokes.includes(place));
    const rival = (/** @type {[string, string]} */ [chosen, face]) =>
      element("button", {
        textContent: face,
        onclick: () => this.#change({ strokes, choices: [...choices, [own, chosen]] }),
      });
    const label = element("span", { className: "hint", textContent: t("Change it to:") });
    this.#rivals.replaceChildren(...(this.#open ? [label, ...this.#open.rivals.map(rival)] : []));
    const symbols = this.#pieces.flatMap((piece) => piece.symbol ?? []);
    this.#reading.querySelectorAll("button").forEach((button, place) => {
      button.ariaExpanded = String(symbols[place] === this.#open);
    });
    this.#drawInk();
  }

  #drawInk() {
    const paths = this.#ink.strokes.map((stroke, place) => {
      const [path, symbol] = [document.createElementNS(SVG, "path"), this.#symbolOf(place)];
      path.setAttribute("d", outline(stroke));
      path.classList.toggle("doubtful", symbol?.isDoubtful === true);
      path.classList.toggle("chosen", symbol !== undefined && symbol === this.#open);
      return path;
    });
    this.#surface.replaceChildren(...paths, ...(this.#drawing ? [this.#drawing.path] : []));
  }
}

/**
 * @param {HTMLElement} host
 * @param {string} problem The one in hand, or nothing.
 * @param {(text: string) => void} onRead Hears nothing while a change is being read.
 * @returns A function that clears the pad for the next line.
 */
export function mount(host, problem, onRead) {
  const pad = new Pad(host, problem, onRead);
  return () => pad.reset();
}
