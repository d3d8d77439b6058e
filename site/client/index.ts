import { messages } from '../../src/messages/index.js';
import { find, findAll, replaceAddress } from './dom.js';

const FIELDS = ['q', 'topic', 'kind', 'load', 'tag'] as const;

type Query = Readonly<Record<(typeof FIELDS)[number], string>>;

interface Card {
  readonly element: HTMLElement;
  readonly kind: string;
  readonly loads: readonly string[];
  readonly topics: readonly string[];
  readonly tags: readonly string[];
  readonly text: string;
}

/** Search ignores case and accents. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function readCard(element: HTMLElement): Card {
  const { kind = '', loads = '', topics = '', tags = '[]', words = '' } = element.dataset;
  const card = {
    element,
    kind,
    loads: loads.split(' '),
    topics: topics.split(' '),
    tags: JSON.parse(tags) as string[],
  };
  const say = messages().gallery;
  const names = [...named([kind], say.kinds), ...named(card.loads, say.loads), ...named(card.topics, say.topics)];
  return { ...card, text: fold([element.textContent, words, kind, ...card.tags, ...names].join(' ')) };
}

/** A case of the formula table, or a section of the manual. */
function readReference(element: HTMLElement): Card {
  const topics = element.closest<HTMLElement>('.references')!.dataset.topics?.split(' ') ?? [];
  return { element, kind: '', loads: [], tags: [], topics, text: fold([element.textContent, ...topics].join(' ')) };
}

function named(keys: readonly string[], names: Readonly<Record<string, string>>): string[] {
  return keys.map((key) => names[key] ?? '');
}

function matcher({ q, topic, kind, load, tag }: Query): (card: Card) => boolean {
  const words = fold(q).split(/\s+/);
  return (card) =>
    (!topic || card.topics.includes(topic)) &&
    (!kind || card.kind === kind) &&
    (!load || card.loads.includes(load)) &&
    (!tag || card.tags.includes(tag)) &&
    words.every((word) => card.text.includes(word));
}

const form = find<HTMLFormElement>('.filters');
const showAll = find('.matches button');
const cards = findAll('.card').map(readCard);
const references = findAll('.references li').map(readReference);

function control(name: string): HTMLInputElement | HTMLSelectElement {
  return find<HTMLInputElement | HTMLSelectElement>(`[name=${name}]`, form);
}

function currentQuery(): Query {
  return Object.fromEntries(FIELDS.map((name) => [name, control(name).value.trim() && control(name).value])) as Query;
}

function show(query: Query): void {
  const matches = matcher(query);
  const isFiltered = FIELDS.some((name) => query[name] !== '');
  for (const card of cards) card.element.hidden = !matches(card);
  for (const reference of references) reference.element.hidden = !(isFiltered && matches(reference));
  for (const group of findAll('.part, .chapter, .references')) group.hidden = !group.querySelector('li:not([hidden])');
  document.body.classList.toggle('is-filtered', isFiltered);

  const [shown = 0, more = 0] = [cards, references].map((all) => all.filter(({ element }) => !element.hidden).length);
  const say = messages().gallery;
  const examples = shown === 0 ? say.noMatch : say.matches(shown, cards.length);
  const message = more > 0 ? `${examples} ${say.otherMatches(more)}` : examples;
  find('.matches [role=status]').textContent = isFiltered ? message : '';
  showAll.hidden = !isFiltered;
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
