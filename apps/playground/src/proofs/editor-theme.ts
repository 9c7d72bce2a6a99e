import { EditorView } from "@codemirror/view";

/** The colours are the page's variables, so the editor follows its theme. */
export const editorTheme = EditorView.theme({
  "&": { height: "100%", fontSize: "14px", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--faint)", border: "none" },
  ".cm-activeLine": { background: "var(--current)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--glow)" },
  ".cm-tooltip, .cm-panels": {
    background: "var(--panel)",
    color: "var(--ink)",
    borderColor: "var(--line)",
  },
  ".cm-button, .cm-textfield": { background: "var(--paper)", border: "1px solid var(--line)" },
  ".cm-searchMatch": { background: "var(--glow)" },
  ".cm-diagnostic": { maxWidth: "60ch" },
  ".cm-lintRange": { backgroundImage: "none", paddingBottom: "0", textUnderlineOffset: "3px" },
  ".cm-lintRange-error": { textDecoration: "underline wavy var(--bad)" },
  ".cm-lintRange-warning": { textDecoration: "underline wavy var(--doubt)" },
  ".cm-lintRange-info": { background: "var(--glow)" },
  // CodeMirror's own marks are images in data: addresses, which the page's policy refuses.
  ".cm-lint-marker": {
    content: "normal",
    width: "8px",
    height: "8px",
    margin: "4px 2px",
    borderRadius: "50%",
  },
  ".cm-lint-marker-error": { content: "normal", background: "var(--bad)" },
  ".cm-lint-marker-warning": { content: "normal", background: "var(--doubt)" },
  ".cm-lint-marker-info": { content: "normal", border: "1.5px solid var(--mark)" },
});
