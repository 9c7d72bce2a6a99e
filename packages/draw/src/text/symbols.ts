// Characters, each with its command in TeX's mathematics. Where several share a command, the first is the one that it prints.
const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ϕphi ϵepsilon ϑvartheta ςvarsigma ϖvarpi ϱvarrho";
const OPERATORS =
  "⊗otimes ⊕oplus ∧wedge ∨vee ¬neg ∇nabla →to ×times ∘circ †dagger ⊤top ⊥bot ≤leq ≥geq ≠neq …ldots ∪cup ∩cap ⊔sqcup ⊓sqcap ⊎uplus ⊙odot ⊖ominus ⊘oslash ∙bullet •bullet ·cdot ⋅cdot ∗ast ⋆star ★star ⋄diamond ◇diamond ○bigcirc △triangle ▽bigtriangledown ◁triangleleft ▷triangleright ±pm ∓mp ÷div ∖setminus ‡ddagger ∞infty ∂partial ∅emptyset ∀forall ∃exists ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊑sqsubseteq ⊒sqsupseteq ≺prec ≻succ ≪ll ≫gg ≡equiv ≈approx ≅cong ≃simeq ∼sim ∝propto ∣mid ∥parallel ⊢vdash ⊣dashv ⊨models ⋈bowtie ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ↦mapsto ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↪hookrightarrow ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ∑Sigma ∏Pi ∐amalg ∫smallint √surd ⋀wedge ⋁vee ⋂cap ⋃cup ⋯cdots ℓell ℏhbar ℵaleph ℘wp ℜRe ℑIm ♭flat ♯sharp ♮natural ∆Delta µmu ⟶longrightarrow ⟵longleftarrow ⟹Longrightarrow ⟺Longleftrightarrow ⇀rightharpoonup ↗nearrow ↘searrow ⊲triangleleft ⊳triangleright ⋮vdots ∠angle ≀wr ⌣smile ⌢frown ⪯preceq ⪰succeq ⩽leq ⩾geq ‖Vert ⨂otimes ⨁oplus ◦circ ∮oint";
/** Other commands that people write, and what they print. */
const SYNONYMS =
  "→rightarrow ←gets ≤le ≥ge ≠ne ¬lnot ∧land ∨lor …dots ∑sum ∏prod ∐coprod ∫int √sqrt ⨂bigotimes ⨁bigoplus ⊥perp ′prime |vert ∅varnothing ⊸multimap □Box □square ⟦llbracket ⟧rrbracket :colon";

const pairsIn = (text: string): (readonly [character: string, command: string])[] =>
  text.split(" ").map((entry) => [entry[0], entry.slice(1)]);

export const COMMAND_OF = /* @__PURE__ */ new Map(pairsIn(`${GREEK} ${OPERATORS}`));

export const CHARACTER_OF = /* @__PURE__ */ new Map(
  pairsIn(`${GREEK} ${OPERATORS} ${SYNONYMS}`)
    .reverse()
    .map(([character, command]) => [command, character]),
);

/** The letters with a double stroke that most fonts have, and their plain forms. */
export const BLACKBOARD = ["ℂℍℕℙℚℝℤ", "CHNPQRZ"];
