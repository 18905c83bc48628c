// What the panels share: examples, and answering as the user types.

import { byId, make } from "../dom.js";
import { t } from "../i18n.js";
import { jobs } from "../jobs.js";
import { complain } from "../status.js";

/** @typedef {EventTarget & { job: unknown }} Loading */

/** @type {(field: HTMLElement, slot: Loading) => void} Says beside `field` that its job is still on its way. */
export function showLoading(field, slot) {
  const note = make("p", { className: "waiting", id: `${field.id}-waiting` }, t("waiting"));
  const translate = () => note.replaceChildren(t("waiting"));
  field.before(note);
  field.ariaBusy = "true";
  field.setAttribute("aria-describedby", note.id);
  addEventListener("redraw", translate);
  const done = () => {
    note.remove();
    field.ariaBusy = null;
    field.removeAttribute("aria-describedby");
    removeEventListener("redraw", translate);
  };
  slot.addEventListener("change", done, { once: true });
}

/**
 * Wires up the field `${name}-input`, and gives a function that answers it again. At most one
 * question is out at a time, so a slow answer never queues others behind it.
 * @param {string} name
 * @param {Record<"hans" | "hant", string[]>} examples
 * @param {Loading[]} slots the jobs that its answer depends on, of which the first is needed
 * @param {(text: string) => Promise<(() => void) | undefined>} answer gives the function that draws it
 */
export function panel(name, examples, slots, answer) {
  const input = byId(`${name}-input`);
  let [busy, stale, edited] = [false, false, false];
  async function update() {
    stale = true;
    if (busy) return;
    busy = true;
    while (stale) {
      stale = false;
      try {
        const draw = await answer(input.value);
        if (!stale) draw?.();
      } catch (error) {
        if (!stale) complain(error);
      }
    }
    busy = false;
  }
  /** @type {(text: string) => void} */
  const fill = (text) => {
    input.value = text;
    input.dispatchEvent(new Event("input"));
    edited = false;
  };
  input.addEventListener("input", () => {
    edited = true;
    update();
  });
  let script = "";
  addEventListener("script", () => {
    if (script === jobs.script) return;
    script = jobs.script;
    const buttons = examples[jobs.script].map((text) =>
      make("button", { type: "button", onclick: () => fill(text) }, text),
    );
    byId(`${name}-examples`).replaceChildren(...buttons);
    if (!edited) fill(examples[jobs.script][0]);
  });
  for (const slot of slots) slot.addEventListener("change", update);
  showLoading(input, slots[0]);
  addEventListener("redraw", update);
  return update;
}
