import { xml } from '@codemirror/lang-xml';
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { xQuery } from '@codemirror/legacy-modes/mode/xquery';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import type { Failure } from '../engine/job.js';

const SYNTAXES = { xml: xml(), xquery: StreamLanguage.define(xQuery) };

/** A CodeMirror editor. Its colours are in code.css. Without `onEdit` it is read-only. */
export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly label: string,
    private readonly onEdit?: () => void,
  ) {
    this.view = new EditorView({ parent });
    this.open('', 'xml');
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the text, and forgets what could be undone. */
  open(text: string, syntax: keyof typeof SYNTAXES): void {
    const extensions = [
      basicSetup,
      SYNTAXES[syntax],
      syntaxHighlighting(classHighlighter),
      lintGutter(),
      EditorView.lineWrapping,
      EditorState.readOnly.of(!this.onEdit),
      EditorView.contentAttributes.of({ 'aria-label': this.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit?.()),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** Marks the line of a failure, in place of any earlier mark. */
  mark(failure: Failure | undefined): void {
    const { state } = this.view;
    const diagnostics = [];
    if (failure?.line) {
      const { from, to, text } = state.doc.line(Math.min(failure.line, state.doc.lines));
      const start = from + Math.max(0, text.search(/\S/));
      diagnostics.push({
        from: start,
        to,
        severity: 'error' as const,
        message: failure.description,
      });
    }
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }
}
