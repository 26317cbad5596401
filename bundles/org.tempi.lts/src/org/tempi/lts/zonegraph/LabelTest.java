package org.tempi.lts.zonegraph;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.PatternMatcher;
import org.tempi.lts.system.Alphabet;

/** Whether a modality that binds no names speaks of a label. Each label is matched once. */
final class LabelTest implements IntPredicate {
    private final Formula.Modal modal;
    private final Alphabet alphabet;
    private final BitSet tested = new BitSet();
    private final BitSet passed = new BitSet();

    LabelTest(Formula.Modal modal, Alphabet alphabet) {
        this.modal = modal;
        this.alphabet = alphabet;
    }

    @Override
    public boolean test(int label) {
        if (!tested.get(label)) {
            passed.set(
                    label,
                    modal.actions().stream().anyMatch(pattern -> PatternMatcher.matches(pattern, label, alphabet)));
            tested.set(label);
        }
        return passed.get(label);
    }
}
