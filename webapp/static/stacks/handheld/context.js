import {words} from "../../words.js";

const {dataset} = document.getElementById("handheld");
const texts = JSON.parse(dataset.words);

/** See HandheldPage.Start. */
export const start = JSON.parse(dataset.start);

export const say = (key, ...values) => words(texts[key], ...values);

// A device's own clock may be hours off.
const drift = start.now - Date.now();
export const now = () => Date.now() + drift;

/** What a driver would call a load. */
export const nameOf = load =>
  [load.product ?? load.unknown, load.batch && say("batch", load.batch), load.pallet && say("pallet", load.pallet)]
    .filter(Boolean).join(", ") || "?";
