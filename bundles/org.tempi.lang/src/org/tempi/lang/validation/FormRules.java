package org.tempi.lang.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.processes.Using;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.CalculusDeclaration;
import org.tempi.lang.tempi.ChannelList;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Choice;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Conditional;
import org.tempi.lang.tempi.Deadline;
import org.tempi.lang.tempi.Delay;
import org.tempi.lang.tempi.FormulaConstant;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Match;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Parallel;
import org.tempi.lang.tempi.Rec;
import org.tempi.lang.tempi.Relabelling;
import org.tempi.lang.tempi.Replication;
import org.tempi.lang.tempi.Restriction;
import org.tempi.lang.tempi.SetDefinition;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TickPattern;
import org.tempi.lang.tempi.TimeVariable;
import org.tempi.lang.tempi.Timeout;
import org.tempi.lang.text.Span;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Calculus;

/** Checks that each form, relation and variant belongs to the calculus of its file. */
final class FormRules {
    private static final Set<Calculus> TIMED = EnumSet.of(Calculus.RTCCS, Calculus.TIMED_PI);
    private static final Set<Calculus> CCS = EnumSet.of(Calculus.CCS, Calculus.RTCCS);
    private static final Set<Calculus> PI = EnumSet.of(Calculus.PI, Calculus.TIMED_PI);

    private final Unit unit;

    FormRules(Unit unit) {
        this.unit = unit;
    }

    void check(EObject element) {
        if (element instanceof CalculusDeclaration declaration) {
            checkDeclaration(declaration);
        }
        if (!unit.isCalculusKnown()) {
            return;
        }
        checkTime(element);
        checkCcs(element);
        checkData(element);
        checkPi(element);
        if (element instanceof Comparison comparison) {
            checkVariant(comparison);
        }
    }

    private void checkDeclaration(CalculusDeclaration declaration) {
        if (Unit.calculusOf(declaration).isEmpty()) {
            unit.report(
                    declaration,
                    TempiPackage.Literals.CALCULUS_DECLARATION__WORDS,
                    Code.UNKNOWN_CALCULUS,
                    "there is no calculus " + String.join(" ", declaration.getWords())
                            + "; choose ccs, rtccs, pi or timed pi");
        } else if (unit.document().model().getStatements().get(0) != declaration) {
            unit.report(
                    declaration,
                    Code.MISPLACED_CALCULUS,
                    "the calculus is stated once, as the first statement of the file");
        }
    }

    private void checkTime(EObject element) {
        if (element instanceof Delay) {
            require(TIMED, element, "a delay t[...]");
        } else if (element instanceof TickPattern
                || element instanceof FormulaConstant constant
                        && constant.getName().equals(Formula.Atom.TIMELOCK_FREE.toString())) {
            require(TIMED, element, element instanceof TickPattern ? "tick" : "timelock_free");
        } else if (element instanceof Deadline) {
            require(TIMED, element, "within");
        } else if (element instanceof Timeout) {
            require(EnumSet.of(Calculus.RTCCS), element, "a timeout <P, Q>[n]");
        } else if (element instanceof TimeVariable) {
            require(TIMED, element, "a time variable");
        }
    }

    private void checkCcs(EObject element) {
        if (element instanceof Restriction || element instanceof Relabelling) {
            require(CCS, element, element instanceof Restriction ? "restriction with \\" : "relabelling");
        } else if (element instanceof Rec || element instanceof Conditional || element instanceof SetDefinition) {
            require(
                    CCS,
                    element,
                    element instanceof Rec ? "rec" : element instanceof Conditional ? "if" : "a set of channels");
        } else if (element instanceof Indexed indexed) {
            require(CCS, element, indexed.isParallel() ? "par" : "sum");
        } else if (element instanceof ChannelName channel
                && !channel.getIndices().isEmpty()) {
            require(CCS, element, "an indexed channel");
            if (channel.getLastIndex() != null
                    && !(channel.eContainer() instanceof MessagePattern
                            || channel.eContainer() instanceof ChannelList)) {
                unit.report(
                        channel,
                        Code.MISPLACED_FORM,
                        "a range of channels can stand only in a set or a modality; for a choice, write sum(i = ...)");
            }
        }
    }

    private void checkData(EObject element) {
        DataForms.describe(element).ifPresent(form -> {
            if (Scopes.isReal(element)) {
                unit.report(
                        element,
                        Code.MISPLACED_FORM,
                        form + " belongs to processes; automata compute with real numbers alone");
            } else {
                require(CCS, element, form);
            }
        });
        if (element instanceof Output output && output.isRound()
                || element instanceof MessagePattern pattern && pattern.isRound()) {
            require(CCS, element, "an output with round brackets, in place of 'a<x>,");
        }
    }

    private void checkPi(EObject element) {
        if (element instanceof New || element instanceof Replication || element instanceof Match) {
            require(PI, element, element instanceof New ? "new" : element instanceof Match ? "a match" : "replication");
        } else if (element instanceof NewArgument) {
            require(PI, element, "passing a new name");
        } else if (element instanceof Choice choice
                && unit.calculus().passesNames()
                && choice.getOperands().stream().anyMatch(Parallel.class::isInstance)) {
            unit.report(
                    choice,
                    Code.MIXED_OPERATORS,
                    "+ and | are mixed without brackets; authors on the π-calculus disagree on which binds tighter, so add them");
        }
    }

    private void require(Set<Calculus> calculi, EObject element, String form) {
        if (!calculi.contains(unit.calculus())) {
            String homes = calculi.stream().map(Calculus::toString).collect(Collectors.joining(" and "));
            unit.report(
                    element, Code.FORM_OUTSIDE_CALCULUS, form + " belongs to " + homes + ", but " + calculusOfFile());
        }
    }

    private String calculusOfFile() {
        boolean stated = !unit.document().statements(CalculusDeclaration.class).isEmpty();
        return stated ? "this file is " + unit.calculus() : "a file without a calculus statement is timed pi";
    }

    private void checkVariant(Comparison comparison) {
        List<INode> places = NodeModelUtils.findNodesForFeature(comparison, TempiPackage.Literals.COMPARISON__VARIANTS);
        for (int i = 0; i < places.size(); i++) {
            Span place = Span.of(places.get(i));
            faultOf(comparison, i).ifPresent(fault -> unit.report(place, Code.VARIANT_OUTSIDE_CALCULUS, fault));
        }
    }

    private Optional<String> faultOf(Comparison comparison, int index) {
        String symbol = comparison.getRelation();
        String word = comparison.getVariants().get(index);
        List<String> earlier = comparison.getVariants().subList(0, index);
        List<String> variants = Using.wordsAfter(symbol, unit.calculus());
        if (word.equals(Using.UNTIMED) && !variants.contains(word)) {
            return Optional.of(
                    unit.calculus().isTimed()
                            ? "untimed takes ticks for silent steps, which " + symbol
                                    + " counts; it goes with ~~ and <~~"
                            : "untimed belongs to rtccs and timed pi, but " + calculusOfFile());
        }
        if (!variants.contains(word)) {
            String choice = variants.isEmpty() ? "it has none" : "choose " + String.join(", ", variants);
            return Optional.of(word + " is not a variant of " + symbol + " in " + unit.calculus() + "; " + choice);
        }
        return earlier.stream().anyMatch(other -> other.equals(Using.UNTIMED) == word.equals(Using.UNTIMED))
                ? Optional.of(word + " is one variant too many; using takes one, untimed, or one and untimed")
                : Optional.empty();
    }
}
