/** Each outcome has its own sound, as pitches of 0.12 seconds, and its own shake. */
const TONES = {
  good: {pitches: [880, 1320], shake: [80]},
  warn: {pitches: [880, 0, 880, 0, 880], shake: [80, 80, 80]},
  bad: {pitches: [220, 220, 220, 165, 165, 165], shake: [600]},
  info: {pitches: [520], shake: [30]},
};
const BEAT = 0.12;

let audio;

export function signal(tone) {
  document.getElementById("signal").animate({transform: ["scale(0.85)", "none"]}, 250);
  // A browser lets a page make a noise only once it has been used.
  if (navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  const voice = new OscillatorNode(audio, {type: "square"});
  voice.connect(new GainNode(audio, {gain: 0.25})).connect(audio.destination);
  const {pitches, shake} = TONES[tone];
  pitches.forEach((pitch, i) => voice.frequency.setValueAtTime(pitch, audio.currentTime + i * BEAT));
  voice.start();
  voice.stop(audio.currentTime + pitches.length * BEAT);
  navigator.vibrate?.(shake);
}
