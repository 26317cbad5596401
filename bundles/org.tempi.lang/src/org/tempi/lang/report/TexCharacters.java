package org.tempi.lang.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How to write a character so that pdfLaTeX sets it, with only the packages that every installation has. */
final class TexCharacters {
    /** What LaTeX reads from UTF-8 by itself, in the encodings T1 and TS1. */
    private static final Pattern KNOWN =
            Pattern.compile("[ -~\\u00A0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žƒȘ-ț\\u2010-\\u2016‘’‚“”„†‡•…‰‹›※€№™]");

    private static final Pattern CYRILLIC = Pattern.compile("[ЁЂЄ-ЋЎ-яёђє-ћўџҐґ]");

    private static final Map<String, String> TEXT = table("""
            \\ textbackslash  ^ textasciicircum  ~ textasciitilde  < textless  > textgreater  | textbar
            " textquotedbl  ` textasciigrave
            """);

    private static final Map<String, String> MATH = table("""
            α alpha  β beta  γ gamma  δ delta  ε varepsilon  ϵ epsilon  ζ zeta  η eta  θ theta  ϑ vartheta  ι iota  κ kappa
            λ lambda  μ mu  ν nu  ξ xi  ο mathit{o}  π pi  ϖ varpi  ρ rho  ϱ varrho  σ sigma  ς varsigma  τ tau  υ upsilon
            φ varphi  ϕ phi  χ chi  ψ psi  ω omega
            Α mathrm{A}  Β mathrm{B}  Γ Gamma  Δ Delta  Ε mathrm{E}  Ζ mathrm{Z}  Η mathrm{H}  Θ Theta  Ι mathrm{I}
            Κ mathrm{K}  Λ Lambda  Μ mathrm{M}  Ν mathrm{N}  Ξ Xi  Ο mathrm{O}  Π Pi  Ρ mathrm{P}  Σ Sigma  Τ mathrm{T}
            Υ Upsilon  Φ Phi  Χ mathrm{X}  Ψ Psi  Ω Omega
            ∼ sim  ≈ approx  ≃ simeq  ≅ cong  ≡ equiv  ≲ lesssim  ≳ gtrsim  ⪅ lessapprox  ⪆ gtrapprox  ≁ nsim
            ≉ not\\approx  ≢ not\\equiv  ≠ neq  ≤ leq  ≥ geq  ≪ ll  ≫ gg  ≺ prec  ≻ succ  ⪯ preceq  ⪰ succeq  ≜ triangleq
            ⊑ sqsubseteq  ⊒ sqsupseteq  ⊂ subset  ⊃ supset  ⊆ subseteq  ⊇ supseteq  ∈ in  ∉ notin  ∪ cup  ∩ cap
            ⊓ sqcap  ⊔ sqcup  ∅ emptyset  ∖ setminus  ⊨ models  ⊭ nvDash  ⊢ vdash  ⊤ top  ⊥ bot  ∧ wedge  ∨ vee
            ∀ forall  ∃ exists  □ square  ◇ lozenge  ◊ lozenge  ⟨ langle  ⟩ rangle  〈 langle  〉 rangle  ∥ parallel  ∣ mid
            √ surd  ✓ checkmark  ∞ infty  ∑ Sigma  ∏ Pi  ∂ partial  ∘ circ  ⋅ cdot  ⋯ cdots  ⊕ oplus  ⊗ otimes
            − mathord{-}  ′ mathord{}'  ℓ ell  ℕ mathbb{N}  ℤ mathbb{Z}  ℚ mathbb{Q}  ℝ mathbb{R}  ħ hbar
            ← leftarrow  → rightarrow  ↔ leftrightarrow  ↑ uparrow  ↓ downarrow  ↦ mapsto  ⟶ longrightarrow
            ⇐ Leftarrow  ⇒ Rightarrow  ⇔ Leftrightarrow  ⇑ Uparrow  ⇓ Downarrow  ⟹ Longrightarrow  ⟺ Longleftrightarrow
            """);

    private static final Map<String, String> ABOVE = table(
            "\u0300 `  \u0301 '  \u0302 ^  \u0303 ~  \u0304 =  \u0306 u  \u0307 .  \u0308 \"  \u030A r  \u030B H  \u030C v");
    private static final Map<String, String> BELOW = table("\u0323 d  \u0327 c  \u0328 k  \u0331 b");
    private static final Map<String, String> ABOVE_MATH = table("\u0300 grave  \u0301 acute  \u0308 ddot");

    private TexCharacters() {}

    /** Reads pairs of a character and the name of its command. */
    private static Map<String, String> table(String pairs) {
        String[] words = pairs.strip().split("\\s+");
        Map<String, String> commands = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            commands.put(words[i], "\\" + words[i + 1]);
        }
        return commands;
    }

    /** What there is no font for is written as its code point, so that the document always compiles. */
    static String set(String character) {
        String codePoint = String.format("\\texttt{U+%04X}", character.codePointAt(0));
        return CYRILLIC.matcher(character).matches()
                ? "\\cyrillic{" + character + "}{" + codePoint + "}"
                : direct(character)
                        .or(() -> accented(character))
                        .or(() -> compatible(character))
                        .orElse(codePoint);
    }

    private static Optional<String> direct(String character) {
        if (TEXT.containsKey(character)) {
            return Optional.of(TEXT.get(character) + "{}");
        }
        if (MATH.containsKey(character)) {
            return Optional.of("\\ensuremath{" + MATH.get(character) + "}");
        }
        return KNOWN.matcher(character).matches()
                ? Optional.of(("#$%&_{}".contains(character) ? "\\" : "") + character)
                : Optional.empty();
    }

    /** TeX centres an accent above only on a bare letter, so those below are added last. */
    private static Optional<String> accented(String character) {
        List<String> parts =
                List.of(Normalizer.normalize(character, Normalizer.Form.NFD).split("(?=\\p{M})"));
        boolean math = MATH.containsKey(parts.get(0));
        List<String> commands = Stream.of(math ? ABOVE_MATH : ABOVE, math ? Map.<String, String>of() : BELOW)
                .flatMap(accents -> parts.stream().filter(accents::containsKey).map(accents::get))
                .toList();
        return direct(parts.get(0))
                .filter(letter -> commands.size() == parts.size() - 1)
                .map(letter -> commands.stream().reduce(letter, (base, command) -> command + "{" + base + "}"))
                .map(letter -> math ? "\\ensuremath{" + letter + "}" : letter);
    }

    /** Subscripts, superscripts, ligatures, full-width forms and special spaces, by the plain characters that they stand for. */
    private static Optional<String> compatible(String character) {
        String plain = Normalizer.normalize(character, Normalizer.Form.NFKC);
        if (plain.equals(character)) {
            return Optional.empty();
        }
        String name = Character.getName(character.codePointAt(0));
        String command = name.contains("SUBSCRIPT")
                ? "\\textsubscript"
                : name.contains("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER") ? "\\textsuperscript" : "";
        return Optional.of(command + "{" + Tex.text(plain) + "}");
    }
}
