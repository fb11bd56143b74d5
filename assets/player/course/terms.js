/** Makes the glossary's terms in a text explain themselves on hover, focus or tap. */
import { around, h, patch } from "../dom.js";

/** @import { Content } from "../dom.js" */
/** @import { Lesson } from "./lesson.js" */

/** @typedef {(text: string, isBold: boolean) => Content} Linker */

/** In milliseconds: how long a card waits for the pointer to cross over to it. */
const GRACE = 250;
/** These are marked as claims, and are ordinary words elsewhere. */
const CLAIMS = ["proved here", "cited", "measured", "model"];

/** Each way to write a term, also at the start of a sentence. */
const BY_FORM = new Map(
  glossaryTerms.flatMap((term) =>
    term.forms.flatMap((form) => {
      const capital = /^[a-z]{2}/.test(form) ? form[0].toUpperCase() + form.slice(1) : form;
      return [form, capital].map((one) => /** @type {const} */ ([one, term]));
    }),
  ),
);
const FORMS = [...BY_FORM.keys()].sort((one, other) => other.length - one.length);
const PATTERN = new RegExp(
  `(?<![A-Za-z'’])(${FORMS.join("|").replaceAll(" ", "[ \u00a0]")})(?![A-Za-z0-9₀-₉ˣ])`,
);

/**
 * @param {string} name a form of the term
 * @param {Content} shown
 * @param {string} [kind] a class
 */
export function term(name, shown, kind = "symbol") {
  return h("span", { class: kind, role: "button", tabindex: 0, "data-term": name }, shown);
}

/**
 * The mark that says how a claim is known.
 * @param {string} kind "proved", "cited", "measured" or "model"
 */
export function claim(kind) {
  const name = kind === "proved" ? "proved here" : kind;
  return term(name, name, `claim ${kind}`);
}

/**
 * Links the first use of each term, and every bold one. Before the step that introduces a term,
 * its word has only its everyday meaning, and is left alone.
 * @param {Lesson} lesson
 * @returns {Linker}
 */
export function linkerFor(lesson) {
  const { order } = lesson;
  const here = order.indexOf(lesson.id);
  const linked = new Set();
  return (text, isBold) =>
    text.split(PATTERN).map((part, i) => {
      const found = i % 2 ? BY_FORM.get(part.replaceAll("\u00a0", " ")) : undefined;
      if (!found?.place || CLAIMS.includes(found.forms[0])) return part;
      if (!isBold && (linked.has(found) || order.indexOf(found.place) > here)) return part;
      linked.add(found);
      return term(found.forms[0], part);
    });
}

/**
 * A term's meaning, the paper's word for it, and a link to the step that introduces it.
 * @param {Term} term
 * @param {Lesson} lesson
 */
export function explanation({ meaning, paper, place }, lesson) {
  const link = { type: "button", "data-go": place, "data-detour": true };
  return [
    h("span", null, meaning),
    paper && h("span.note", null, `In the paper: ${paper}`),
    place !== lesson.id && h("button.link", link, `Introduced in step ${lesson.numberOf(place)}`),
  ];
}

/** The one card that shows beside whichever term is asked for. */
export class TermCard {
  /**
   * @param {HTMLElement} root
   * @param {Lesson} lesson
   * @param {AbortSignal} signal ends the listening
   */
  constructor(root, lesson, signal) {
    this.lesson = lesson;
    this.element = Object.assign(document.createElement("div"), { className: "term-card" });
    this.element.role = "status";
    /** @type {HTMLElement | null} */
    this.term = null;
    this.timer = 0;
    for (const type of ["pointerover", "focusin", "click"])
      root.addEventListener(type, (event) => this.follow(event));
    // The card stands at a fixed place in the window, so it cannot follow a page that scrolls.
    const scrolled = () => this.term && this.place(this.term);
    document.addEventListener("scroll", scrolled, { capture: true, signal });
    root.addEventListener("scroll", scrolled, { capture: true });
  }

  /** @param {Event} event */
  follow(event) {
    const term = around(event, "data-term");
    clearTimeout(this.timer);
    // A mouse must not take the card away from someone who has entered it by keyboard.
    if (event.type === "pointerover" && this.element.matches(":focus-within")) return;
    if (term instanceof HTMLElement) this.show(term);
    else if (event.composedPath().includes(this.element)) return;
    else if (event.type === "pointerover") this.timer = setTimeout(() => this.hide(), GRACE);
    else this.hide();
  }

  /** @param {HTMLElement} term */
  show(term) {
    const found = BY_FORM.get(term.dataset.term ?? "");
    if (!found) return;
    this.term = term;
    // A modal dialog covers everything outside it.
    (term.closest("dialog") ?? term.closest(".page"))?.append(this.element);
    const name = term.classList.contains("claim") ? found.forms[0] : term.textContent;
    patch(this.element, [h("b", null, name), explanation(found, this.lesson)]);
    this.place(term);
  }

  /** @param {HTMLElement} term */
  place(term) {
    const { style } = this.element;
    Object.assign(style, { left: 0, top: 0 });
    const [card, word] = [this.element.getBoundingClientRect(), term.getBoundingClientRect()];
    const left = Math.max(4, Math.min(word.left, innerWidth - card.width - 4));
    const top = word.bottom + card.height < innerHeight ? word.bottom : word.top - card.height;
    Object.assign(style, { left: `${left - card.left}px`, top: `${top - card.top}px` });
  }

  hide() {
    clearTimeout(this.timer);
    this.term = null;
    this.element.remove();
  }

  /**
   * Enter moves from a term to its card's link, and Escape closes the card.
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key was used
   */
  pressed(event) {
    const { term } = this;
    const focused = around(event, "data-term");
    if (event.key === "Escape" && term) {
      if (this.element.matches(":focus-within")) term.focus();
      this.hide();
      return true;
    }
    if (!(focused instanceof HTMLElement) || !["Enter", " "].includes(event.key)) return false;
    this.show(focused);
    this.element.querySelector("button")?.focus();
    return true;
  }
}
