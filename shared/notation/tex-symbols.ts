// The symbols of plain LaTeX's mathematics, each beside its command.

const GREEK = String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega`;

const BETWEEN = String.raw`×\times ÷\div ≤\le ≥\ge ≈\approx ±\pm ∓\mp ≠\ne ≡\equiv ≅\cong ∼\sim ≃\simeq ∝\propto ≪\ll ≫\gg ⊥\perp ∥\parallel →\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq ∪\cup ∩\cap ∖\setminus ∧\wedge ∨\vee`;

const OTHERS = String.raw`·\cdot √\surd △\triangle ∠\angle ↑\uparrow ↓\downarrow ∞\infty ∅\emptyset ∀\forall ∃\exists ¬\neg ∂\partial ∇\nabla ∑\sum ∏\prod ∫\int ∘\circ •\bullet ∗\ast ⋆\star ℓ\ell ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ‖\| §\mathsection †\dagger ‡\ddagger ⋯\cdots`;

export const pairsIn = (list: string): [symbol: string, tex: string][] =>
  list.split(" ").map((pair) => [pair.slice(0, 1), pair.slice(1)]);

export const TEX_SYMBOLS = pairsIn(`${GREEK} ${BETWEEN} ${OTHERS}`);

/** The relations and operations that stand between spaces. */
export const SPACED_SYMBOLS = new Set([..."=<>+−", ...pairsIn(BETWEEN).map(([symbol]) => symbol)]);
