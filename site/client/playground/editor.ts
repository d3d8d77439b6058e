import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { messages } from '../../../src/messages/index.js';
import type { Diagnostic, SourcePosition } from '../../../src/model/diagnostics.js';

/** Classes, so that the style sheet can follow the colour scheme. */
const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.propertyName, class: 'key' },
  { tag: tags.comment, class: 'comment' },
  { tag: tags.punctuation, class: 'punctuation' },
]);

/** The YAML editor. Tab is left to move the focus, and YAML allows no tabs anyway. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onChange: () => void) {
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        yaml(),
        syntaxHighlighting(HIGHLIGHTS),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': messages().playground.editor, tabindex: '0' }),
        EditorView.updateListener.of((update) => update.docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map((diagnostic) => ({
      ...this.rangeAt(diagnostic),
      severity: diagnostic.severity,
      message: [diagnostic.message, diagnostic.hint].filter(Boolean).join('\n'),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(position: SourcePosition): void {
    const { from, to } = this.rangeAt(position);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  /** The word at a position, or else the rest of its line. */
  private rangeAt({ line, column }: SourcePosition): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    const start = Math.max(0, Math.min(column - 1, text.length - 1));
    const word = /^[^\s,:{}[\]-][^\s,:{}[\]]*|^-[^\s,:{}[\]]+/.exec(text.slice(start));
    return { from: from + start, to: word ? from + start + word[0].length : to };
  }
}
