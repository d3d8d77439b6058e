import { count, KIND_NAMES, LOAD_NAMES } from '../lib/words.js';
import { find, findAll, replaceAddress } from './dom.js';

const FIELDS = ['q', 'kind', 'load', 'tag'] as const;

type Query = Readonly<Record<(typeof FIELDS)[number], string>>;

interface Card {
  readonly element: HTMLElement;
  readonly kind: string;
  readonly loads: readonly string[];
  readonly tags: readonly string[];
  readonly text: string;
}

/** Search ignores case and accents. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function readCard(element: HTMLElement): Card {
  const { kind = '', loads = '', tags = '[]', words = '' } = element.dataset;
  const card = { element, kind, loads: loads.split(' '), tags: JSON.parse(tags) as string[] };
  const kindName = KIND_NAMES[kind as keyof typeof KIND_NAMES];
  const loadNames = card.loads.map((load) => LOAD_NAMES[load as keyof typeof LOAD_NAMES]);
  return { ...card, text: fold([element.textContent, words, kind, kindName, ...card.tags, ...loadNames].join(' ')) };
}

function matcher({ q, kind, load, tag }: Query): (card: Card) => boolean {
  const words = fold(q).split(/\s+/);
  return (card) =>
    (!kind || card.kind === kind) &&
    (!load || card.loads.includes(load)) &&
    (!tag || card.tags.includes(tag)) &&
    words.every((word) => card.text.includes(word));
}

const form = find<HTMLFormElement>('.filters');
const showAll = find('.matches button');
const cards = findAll('.card').map(readCard);

function control(name: string): HTMLInputElement | HTMLSelectElement {
  return find<HTMLInputElement | HTMLSelectElement>(`[name=${name}]`, form);
}

function currentQuery(): Query {
  return Object.fromEntries(FIELDS.map((name) => [name, control(name).value.trim() && control(name).value])) as Query;
}

function show(query: Query): void {
  const matches = matcher(query);
  for (const card of cards) card.element.hidden = !matches(card);
  for (const chapter of findAll('.chapter')) chapter.hidden = !chapter.querySelector('.card:not([hidden])');

  const isFiltered = FIELDS.some((name) => query[name] !== '');
  const shown = cards.filter((card) => !card.element.hidden).length;
  const message = shown === 0 ? 'No beam matches.' : `${shown.toLocaleString('en')} of ${count(cards.length, 'beam')}.`;
  find('.matches [role=status]').textContent = isFiltered ? message : '';
  showAll.hidden = !isFiltered;
  for (const contents of findAll('nav:has(.contents)')) contents.hidden = isFiltered;
}

function update(): void {
  const query = currentQuery();
  show(query);
  replaceAddress((url) => {
    url.hash = '';
    for (const name of FIELDS) {
      if (query[name]) url.searchParams.set(name, query[name]);
      else url.searchParams.delete(name);
    }
  });
}

function restoreFromAddress(): void {
  const parameters = new URLSearchParams(location.search);
  for (const name of FIELDS) {
    const field = control(name);
    const value = parameters.get(name) ?? '';
    field.value = value;
    // A bookmark may name a tag that no beam has any more. It must match nothing, not everything.
    if (field instanceof HTMLSelectElement && field.value !== value) field.add(new Option(value, value, false, true));
  }
  show(currentQuery());
}

form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
showAll.addEventListener('click', () => {
  form.reset();
  update();
  control('q').focus();
});
window.addEventListener('popstate', restoreFromAddress);
restoreFromAddress();
