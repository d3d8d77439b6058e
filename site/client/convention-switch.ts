import { find, findAll, replaceAddress } from './dom.js';

export function chosenConvention(): HTMLInputElement {
  return find<HTMLInputElement>('[name=convention]:checked');
}

/** Takes the choice from the address, and keeps it there for bookmarks. */
export function attachSwitch(onChoice?: (convention: string) => void): void {
  const keepChoice = (): void => {
    const { value } = chosenConvention();
    replaceAddress((url) => url.searchParams.set('convention', value));
    onChoice?.(value);
  };
  const name = new URLSearchParams(location.search).get('convention');
  const wanted = findAll<HTMLInputElement>('[name=convention]').find(({ value }) => value === name);
  if (wanted) {
    wanted.checked = true;
    keepChoice();
  }
  find('.switch').addEventListener('change', keepChoice);
}
