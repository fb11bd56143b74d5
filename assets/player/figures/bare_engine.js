/**
 * What the player takes from a browser, and the engine of detcolor/sharing/figures.py lacks.
 * This is a plain script, which Python runs there before the modules.
 */

/** The two ways in which numbers.js formats a number. */
class BareFormat {
  /**
   * @param {string} _ the locale
   * @param {Intl.NumberFormatOptions} options
   */
  constructor(_, options) {
    this.options = options;
  }

  /** @param {number} value */
  format(value) {
    const { maximumFractionDigits: places, maximumSignificantDigits: digits } = this.options;
    const text = String(Number(digits ? value.toPrecision(digits) : value.toFixed(places)));
    return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  }
}

Object.assign(globalThis, {
  Intl: { NumberFormat: BareFormat },
  atob: (/** @type {string} */ text) =>
    call_python("hex", text).replace(/../g, (pair) =>
      String.fromCharCode(Number.parseInt(pair, 16)),
    ),
});
