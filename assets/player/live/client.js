/**
 * Keeps the visitor's actions until the browser's Python has applied them, and then asks for the
 * outcome. Actions that arrive in the meantime go together, so only the newest state is ever run.
 * The other end is detcolor/live/session.py, which describes the messages.
 */
import { Runtime } from "./runtime.js";

/** @import { Manifest } from "./runtime.js" */
/** @import { View } from "../editor/outbox.js" */

/**
 * @typedef {object} State of the session
 * @property {Record<string, string>} query the names of its link, without a place
 * @property {string} source
 * @property {string} title
 * @property {Record<string, string>} parameters
 * @property {Record<string, string>} settings
 * @property {Omit<View, "ticket">} view
 * @property {string} complaint why an action was refused
 *
 * @typedef {object} Listener
 * @property {(state: State) => void} applied
 * @property {() => void} changed called whenever the status is new
 * @property {() => object | null} wanted the next request once all actions are applied, if any
 * @property {(reply: any) => void} answered gets the reply to it, unless a newer action has come
 */

export class Client {
  /**
   * @param {Manifest} manifest
   * @param {Listener} listener
   */
  constructor(manifest, listener) {
    this.listener = listener;
    this.runtime = new Runtime(manifest, listener.changed);
    /** @type {object[]} those that are not applied yet */
    this.actions = [];
    /** @type {object[]} all since the last link was opened, to replay in a new worker */
    this.applied = [];
    this.isBusy = false;
    this.failure = "";
  }

  /**
   * Start again from a link. Nothing is loaded for that alone.
   * @param {object[]} actions
   */
  restart(actions) {
    // Copies, so that they cannot be taken for the same ones in a request that is under way.
    [this.actions, this.applied] = [actions.map((action) => ({ ...action })), []];
  }

  /** @param {object} action */
  act(action) {
    this.actions = [...this.actions, action];
    this.work();
  }

  /** Go on until nothing is left to do. After a failure, this tries again. */
  async work() {
    if (this.isBusy) return;
    [this.isBusy, this.failure] = [true, ""];
    if (!this.runtime.isReady)
      [this.actions, this.applied] = [[...this.applied, ...this.actions], []];
    this.listener.changed();
    try {
      await this.runtime.start();
      while (await this.step());
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
    }
    this.isBusy = false;
    this.listener.changed();
  }

  /** Send one request, and say whether there was one. */
  async step() {
    const { actions, listener, runtime } = this;
    const request = actions.length ? { actions } : listener.wanted();
    if (!request) return false;
    listener.changed();
    const reply = await runtime.ask(request);
    // After a restart, the actions that were sent are no longer in the list.
    this.applied.push(...this.actions.filter((one) => actions.includes(one)));
    this.actions = this.actions.filter((one) => !actions.includes(one));
    if (actions.length) listener.applied(reply);
    else if (!this.actions.length) listener.answered(reply);
    return true;
  }
}
