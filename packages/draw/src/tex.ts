const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SYMBOLS =
  "⊗otimes ⊕oplus ∧wedge ∨vee ¬neg ∇nabla →to ×times ∘circ †dagger ⊤top ⊥bot ≤leq ≥geq ≠neq ϕphi ϵepsilon ϑvartheta …ldots";
const MORE_SYMBOLS =
  "∪cup ∩cap ⊔sqcup ⊓sqcap ⊎uplus ⊙odot ⊖ominus ⊘oslash ∙bullet •bullet ·cdot ⋅cdot ∗ast ⋆star ★star ⋄diamond ◇diamond ○bigcirc △triangle ▽bigtriangledown ◁triangleleft ▷triangleright ±pm ∓mp ÷div ∖setminus ‡ddagger ∞infty ∂partial ∅emptyset ∀forall ∃exists ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊑sqsubseteq ⊒sqsupseteq ≺prec ≻succ ≪ll ≫gg ≡equiv ≈approx ≅cong ≃simeq ∼sim ∝propto ∣mid ∥parallel ⊢vdash ⊣dashv ⊨models ⋈bowtie ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ↦mapsto ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↪hookrightarrow ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ∑Sigma ∏Pi ∐amalg ∫smallint √surd ⋀wedge ⋁vee ⋂cap ⋃cup ⋯cdots ℓell ℏhbar ℵaleph ℘wp ℜRe ℑIm ♭flat ♯sharp ♮natural ςvarsigma ϖvarpi ϱvarrho ∆Delta µmu";
/** Each character of the first text, raised or lowered, is that of the second. */
const SCRIPTS = [
  ["^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵀ", "0123456789+-=()inT"],
  ["_", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓᵢⱼₖₘₙₜ", "0123456789+-=()aeoxijkmnt"],
];
/** Greek letters that look like Latin ones, for which TeX has no command. */
const LOOKALIKES = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];
const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "-": "-{}",
  "−": "$-$",
  // In text, TeX would join two apostrophes into a closing quote.
  "'": "$'$",
  "′": "$'$",
  "″": "$''$",
  "‴": "$'''$",
  "\ufffd": "?",
};

/** Text that TeX prints as it is. Greek letters and common operators become commands, so that pdfLaTeX copes. */
export function escapeTex(text: string): string {
  const commands = `${GREEK} ${SYMBOLS} ${MORE_SYMBOLS}`.split(" ");
  return Array.from(text, (character) => {
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    const script = SCRIPTS.find(([, given]) => given.includes(character));
    if (script) return `$${script[0]}${script[2][script[1].indexOf(character)]}$`;
    if (LOOKALIKES[0].includes(character)) return LOOKALIKES[1][LOOKALIKES[0].indexOf(character)];
    const command = commands.find((entry) => entry[0] === character);
    return command ? `$\\${command.slice(1)}$` : (SPECIALS[character] ?? character);
  }).join("");
}
