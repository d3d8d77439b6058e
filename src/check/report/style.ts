/** One set of images serves both views: the radio buttons rearrange them, so the views need no script. */
export const STYLE: string = `
:root { color-scheme: light dark; --ink: #1c1b19; --quiet: #605d57; --paper: #fbfaf7; --rule: #d8d4cb;
  --changed: #9a4a00; --new: #15609c; --stale: #605d57; --broken: #b3261e; --passed: #256b36 }
@media (prefers-color-scheme: dark) { :root { --ink: #eceae5; --quiet: #aaa69d; --paper: #1a1a19; --rule: #41403c;
  --changed: #f2b066; --new: #8cc2f2; --stale: #aaa69d; --broken: #f59a93; --passed: #8fd19e } }
* { box-sizing: border-box }
body { max-width: 110rem; margin: 0 auto; padding: 1.5rem clamp(1rem, 3vw, 2.5rem) 4rem; color: var(--ink);
  background: var(--paper); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.5rem }
h2 { margin: 0 0 .5rem; font-size: 1.125rem }
a { color: inherit; text-underline-offset: .2em }
p, ul, table, pre { margin: .5rem 0 }
nav ul { padding: 0; list-style: none }
nav li { margin: .25rem 0 }
section, .passes { margin-top: 2rem; padding-top: 1.25rem; border-top: 1px solid var(--rule) }
.quiet, figcaption, thead { color: var(--quiet); font-size: .875rem }
.status { display: inline-block; margin-right: .4em; padding: 0 .5em; border: 1px solid; border-radius: .25em;
  font-size: .8125rem; font-weight: 600; vertical-align: .08em }
nav .status { min-width: 6.25em; text-align: center }
.changed { color: var(--changed) } .new { color: var(--new) } .stale { color: var(--stale) }
.broken { color: var(--broken) } .passed { color: var(--passed) }
pre { padding: .5rem .75rem; border-left: 3px solid var(--broken); font-size: .875rem; white-space: pre-wrap }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .1rem 0 .1rem 1.5rem; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: right }
th:first-child { padding-left: 0; text-align: left }
td:last-child { font-weight: 600 }
summary { cursor: pointer }
.views { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin: 1rem 0 0; padding: 0; border: 0 }
.views label { padding: .35rem 0; cursor: pointer }
.pictures { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(max(30%, min(100%, 16rem)), 1fr));
  margin-top: .5rem }
figure { margin: 0 }
.sheet { position: relative; overflow: hidden; background: #fff; outline: 1px solid var(--rule) }
.sheet img { display: block; height: auto }
.sheet i { position: absolute; outline: 2px solid #e08a00; outline-offset: 2px; border-radius: 2px }
.removed { color: var(--broken) } .added { color: var(--new) }
.slider { display: none }
section:has([value=swipe]:checked, [value=difference]:checked) .pictures { grid-template-columns: 1fr; max-width: 56rem }
section:has([value=difference]:checked) :is(.expected, .actual) { display: none }
section:has([value=swipe]:checked) {
  .difference { display: none }
  figure { grid-area: 2 / 1 }
  .actual figcaption { text-align: right }
  .actual .sheet { clip-path: inset(0 0 0 var(--swipe, 50%)) }
  .actual .sheet::after { content: ""; position: absolute; inset: 0 auto 0 var(--swipe, 50%); border-left: 2px solid #e08a00 }
  .slider { display: block; width: 100%; height: 2rem; margin: 0 0 -1rem; accent-color: #e08a00 }
  .sheet { cursor: ew-resize; touch-action: pan-y; user-select: none }
  img { pointer-events: none }
}
`;

/** The swipe follows its slider, and a pointer that drags across the picture. */
export const SCRIPT: string = `
for (const slider of document.querySelectorAll('.slider')) {
  const pictures = slider.parentElement;
  const show = () => pictures.style.setProperty('--swipe', slider.value + '%');
  const follow = (event) => {
    if (event.buttons !== 1 || event.target === slider) return;
    const { left, width } = pictures.getBoundingClientRect();
    slider.value = (100 * (event.clientX - left)) / width;
    show();
  };
  slider.addEventListener('input', show);
  pictures.addEventListener('pointerdown', follow);
  pictures.addEventListener('pointermove', follow);
}
`;
