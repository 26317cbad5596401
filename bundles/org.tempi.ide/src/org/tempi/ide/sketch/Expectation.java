package org.tempi.ide.sketch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.lang.text.Lexeme;
import org.tempi.rewriting.term.Precedence;

/** Works out which sorts the next operand of a half-written member may have. No sorts stands for any. */
final class Expectation {

    /** What has been read within one pair of brackets, or between an {@code if} and its {@code then} or {@code else}. */
    private static final class Frame {
        /** The ranks that the arguments so far allow, if it is a call. */
        List<Sketch.Head> ranks = List.of();

        int argument;
        boolean conditional;
        /** The sorts of the whole term in this place. */
        Set<String> whole;
        /** Those of the next operand. */
        Set<String> next;
        /** The loosest operator of the term so far, and the sorts that it, or else the one operand, gives. */
        Precedence loosest = Precedence.ATOM;

        Set<String> found = Set.of();
        /** The same for the part after the last connective, which is what a comparison takes. */
        Precedence loosestCompared = Precedence.ATOM;

        Set<String> compared = Set.of();
        Set<String> lastOperand = Set.of();

        Frame(Set<String> sorts) {
            expect(sorts);
        }

        void expect(Set<String> sorts) {
            whole = sorts;
            next = sorts;
            loosest = Precedence.ATOM;
            loosestCompared = Precedence.ATOM;
            found = Set.of();
        }

        void read(Precedence precedence, Set<String> sorts) {
            if (precedence.compareTo(loosest) <= 0) {
                loosest = precedence;
                found = sorts;
            }
            if (precedence.compareTo(Precedence.COMPARISON) <= 0) {
                loosestCompared = Precedence.ATOM;
            } else if (precedence.compareTo(loosestCompared) <= 0) {
                loosestCompared = precedence;
                compared = sorts;
            }
            lastOperand = precedence == Precedence.ATOM ? sorts : Set.of();
        }
    }

    private static final Set<String> TRUTH = Set.of(Lineage.BOOL);

    private final Lineage lineage;
    private final Member member;
    private final Deque<Frame> outer = new ArrayDeque<>();
    private Frame frame = new Frame(Set.of());

    private Expectation(Lineage lineage, Member member) {
        this.lineage = lineage;
        this.member = member;
    }

    /** The sorts that fit after the last token of a member, with their subsorts. */
    static Set<String> after(Member member, Lineage lineage) {
        Expectation expectation = new Expectation(lineage, member);
        IntStream.range(1, member.size()).forEach(expectation::read);
        return lineage.within(expectation.frame.next);
    }

    private void read(int index) {
        Lexeme token = member.at(index);
        if (member.isName(index)) {
            if (!member.at(index + 1).is("(")) {
                frame.read(Precedence.ATOM, sortsOf(token));
            }
        } else if (token.is("(")) {
            open(index);
        } else if (token.is(",", ")")) {
            endArgument(token.is(")"));
        } else if (token.is("if", "then", "else")) {
            readConditional(index);
        } else if (token.is("=", "=>", "==>", "~")) {
            frame.expect(lineage.kindsOf(frame.found));
        } else if (token.is("==", "!=")) {
            frame.next = lineage.kindsOf(frame.compared);
            frame.read(Precedence.COMPARISON, TRUTH);
        } else if (token.is("not", "and", "or", "implies")) {
            frame.next = TRUTH;
            frame.read(Precedence.NEGATION, TRUTH);
        } else if (token.is("-") && !followsOperand(index)) {
            frame.next = Set.of(Lineage.INT);
        } else if (Member.isInfix(token)) {
            List<Sketch.Head> ranks = taking(lineage.infix(token.text()), 0, frame.lastOperand);
            frame.next = argumentSorts(ranks, 1);
            frame.read(Precedence.ofInfix(token.text()), results(ranks));
        }
    }

    private boolean followsOperand(int index) {
        return member.isName(index - 1) || member.at(index - 1).is(")");
    }

    private void open(int index) {
        outer.push(frame);
        frame = new Frame(frame.next);
        if (member.isName(index - 1)) {
            frame.ranks = lineage.heads(member.at(index - 1).name());
            frame.expect(argumentSorts(frame.ranks, 0));
        }
    }

    private void endArgument(boolean last) {
        frame.ranks = taking(frame.ranks, frame.argument, frame.found);
        if (!last) {
            frame.expect(argumentSorts(frame.ranks, ++frame.argument));
        } else if (!outer.isEmpty()) {
            Set<String> sorts = frame.ranks.isEmpty() ? frame.found : results(frame.ranks);
            frame = outer.pop();
            frame.read(Precedence.ATOM, sorts);
        }
    }

    private void readConditional(int index) {
        Lexeme token = member.at(index);
        if (token.is("if") && followsOperand(index)) {
            frame.expect(TRUTH);
        } else if (token.is("if")) {
            outer.push(frame);
            frame = new Frame(TRUTH);
            frame.conditional = true;
        } else if (frame.conditional && token.is("then")) {
            frame.expect(outer.element().next);
        } else if (frame.conditional) {
            Set<String> sorts = frame.whole.isEmpty() ? lineage.kindsOf(frame.found) : frame.whole;
            frame = outer.pop();
            frame.next = sorts;
        }
    }

    private Set<String> sortsOf(Lexeme token) {
        if (lineage.variables().containsKey(token.name())) {
            return Set.of(lineage.variables().get(token.name()));
        }
        Set<String> declared = results(lineage.heads(token.name()).stream()
                .filter(head -> head.arguments().isEmpty())
                .toList());
        if (!declared.isEmpty()) {
            return declared;
        }
        return token.kind() == Lexeme.Kind.NUMBER ? Set.of(Lineage.INT) : token.is("true", "false") ? TRUTH : Set.of();
    }

    /** The ranks that take an argument of one of some sorts, or all of them if none does. */
    private List<Sketch.Head> taking(List<Sketch.Head> ranks, int argument, Set<String> sorts) {
        Set<String> kinds = lineage.kindsOf(sorts);
        List<Sketch.Head> fitting = ranks.stream()
                .filter(rank -> argument < rank.arguments().size()
                        && kinds.contains(rank.arguments().get(argument)))
                .toList();
        return fitting.isEmpty() ? ranks : fitting;
    }

    private static Set<String> argumentSorts(List<Sketch.Head> ranks, int argument) {
        return ranks.stream()
                .filter(rank -> argument < rank.arguments().size())
                .map(rank -> rank.arguments().get(argument))
                .collect(Collectors.toSet());
    }

    private static Set<String> results(List<Sketch.Head> ranks) {
        return ranks.stream().map(Sketch.Head::result).collect(Collectors.toSet());
    }
}
