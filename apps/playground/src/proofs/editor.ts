import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  insertBracket,
  moveCompletionSelection,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { element } from "../page/dom.js";
import { editorTheme } from "./editor-theme.js";
import { language, type Scope } from "./language.js";

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
  /** Where the cursor goes. By default, to the end of the new text. */
  readonly cursor?: number;
}

interface Listener {
  scope(): Scope;
  onEdit(text: string): void;
  onMove(): void;
  /** For Ctrl-Enter. */
  onNextStep(): void;
}

/** Left to replace a selection itself, Chromium keeps its colours in inline styles, which the page's policy refuses. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, { state, dispatch }) {
    if (inputType !== "insertText" || data === null || state.selection.main.empty) return false;
    dispatch(
      insertBracket(state, data) ??
        state.update(state.replaceSelection(data), {
          userEvent: "input.type",
          scrollIntoView: true,
        }),
    );
    return true;
  },
});

/** One CodeMirror view. Each file keeps its own cursor and undo history. Unless it completes a name, Tab leaves the editor. */
export class Editor {
  readonly element = element("div", { className: "editor" });
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly states = new Map<string, EditorState>();
  private path = "";

  constructor(listener: Listener) {
    const nextStep = (): boolean => {
      listener.onNextStep();
      return true;
    };
    this.extensions = [
      [lineNumbers(), lintGutter(), highlightActiveLine(), EditorView.lineWrapping, editorTheme],
      [history(), bracketMatching(), closeBrackets()],
      // Most lines end in a name, and Enter there must start a new line. So nothing is chosen until Tab or an arrow key.
      autocompletion({ icons: false, selectOnOpen: false }),
      typingOverSelection,
      language(listener.scope),
      keymap.of([
        { key: "Mod-Enter", run: nextStep },
        {
          key: "Tab",
          run: (view) =>
            acceptCompletion(view) ||
            (moveCompletionSelection(true)(view) && acceptCompletion(view)),
        },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Proof file" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) listener.onEdit(state.doc.toString());
        else if (selectionSet) listener.onMove();
      }),
    ];
    // In a shadow root CodeMirror adopts a style sheet. Elsewhere it would add a <style>, which the page's policy refuses.
    const root = this.element.attachShadow({ mode: "open" });
    this.view = new EditorView({ root, parent: root });
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  show(path: string, text: string): void {
    const { view, states, extensions } = this;
    states.set(this.path, view.state);
    this.path = path;
    const known = states.get(path);
    const anchor = Math.min(known?.selection.main.head ?? 0, text.length);
    const state =
      known?.doc.toString() === text
        ? known
        : EditorState.create({ doc: text, extensions, selection: { anchor } });
    if (state === view.state) return;
    view.setState(state);
    view.dispatch({ scrollIntoView: true });
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  moveTo(offset: number): void {
    const anchor = Math.max(0, Math.min(Math.floor(offset) || 0, this.view.state.doc.length));
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
  }

  focus(): void {
    this.view.focus();
  }

  /** One step of undo. */
  apply({ cursor, ...changes }: Edit): void {
    this.view.dispatch({
      changes,
      selection: { anchor: cursor ?? changes.from + changes.insert.length },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.focus();
  }
}
