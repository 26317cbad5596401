package org.tempi.rewriting.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes terms as they stand in a theory. It takes no stack, and stops at a given width. */
public final class TermPrinter {
    /** The width of a term within a sentence. */
    public static final int BRIEF = 300;

    private static final int SHORTEST_POWER = 20;
    private static final int COMPARED_WIDTH = 40;
    private static final Set<String> RESERVED = Set.of("if", "then", "else", "not", "and", "or", "implies", "τ", "ν");
    private static final Pattern PLAIN =
            Pattern.compile("(?!ν[A-Za-z])[\\p{L}_][\\p{L}\\p{Nd}\\p{No}\\p{Mn}\\p{Mc}_]*'*|[0-9]+");

    private sealed interface Piece {}

    private record Text(String text) implements Piece {}

    private record Operand(Term term, Precedence loosest) implements Piece {}

    /** The arguments of an associative operation in prefix form, from one on. */
    private record Nest(String name, List<Term> arguments, int from) implements Piece {}

    private final StringBuilder out = new StringBuilder();
    private final Deque<Piece> pending = new ArrayDeque<>();
    private final int width;
    private final boolean abbreviates;
    private final boolean sorts;

    private TermPrinter(int width, boolean abbreviates, boolean sorts) {
        this.width = width;
        this.abbreviates = abbreviates;
        this.sorts = sorts;
    }

    /** Text that reads back as the term, unless it would be longer than {@code width}. */
    public static Optional<String> exact(Term term, int width) {
        return Optional.of(new TermPrinter(width, false, true).print(term)).filter(text -> text.length() <= width);
    }

    public static String brief(Term term) {
        return brief(term, BRIEF);
    }

    /** The exact text if it fits. Otherwise a long chain is a power, as in {@code s^100(0)}, and the rest is cut off. */
    public static String brief(Term term, int width) {
        return exact(term, width).orElseGet(() -> {
            String text = new TermPrinter(width, true, true).print(term);
            return text.length() <= width
                    ? text
                    : text.substring(0, Character.isLowSurrogate(text.charAt(width)) ? width - 1 : width) + "...";
        });
    }

    /** A name, in backticks if it needs them. */
    public static String spell(String name) {
        return PLAIN.matcher(name).matches() && !RESERVED.contains(name) ? name : "`" + name + "`";
    }

    private String print(Term term) {
        pending.push(new Operand(term, Precedence.CONDITIONAL));
        while (!pending.isEmpty() && out.length() <= width) {
            Piece piece = pending.pop();
            if (piece instanceof Text text) {
                out.append(text.text());
            } else if (piece instanceof Nest nest) {
                schedule(piecesOf(nest));
            } else if (piece instanceof Operand operand) {
                boolean bracketed = Precedence.of(operand.term()).compareTo(operand.loosest()) < 0;
                schedule(
                        bracketed
                                ? List.of(new Text("("), any(operand.term()), new Text(")"))
                                : piecesOf(operand.term()));
            }
        }
        return out.toString();
    }

    private void schedule(List<Piece> pieces) {
        for (int i = pieces.size() - 1; i >= 0; i--) {
            pending.push(pieces.get(i));
        }
    }

    private static Piece any(Term term) {
        return new Operand(term, Precedence.CONDITIONAL);
    }

    private List<Piece> piecesOf(Term term) {
        if (!(term instanceof Application application)) {
            return List.of(
                    new Text(term instanceof Variable variable ? spell(variable.name()) : digits((Numeral) term)));
        }
        Precedence precedence = Precedence.of(term);
        return switch (precedence) {
            case CONDITIONAL ->
                List.of(
                        new Text("if "),
                        new Operand(application.first(), Precedence.IMPLICATION),
                        new Text(" then "),
                        new Operand(application.second(), Precedence.IMPLICATION),
                        new Text(" else "),
                        any(application.argument(2)));
            case NEGATION -> List.of(new Text("not "), new Operand(application.first(), Precedence.NEGATION));
            case SIGN -> List.of(new Text("-"), new Operand(application.first(), Precedence.ATOM));
            case ATOM -> prefix(application);
            default ->
                term.is(Builtin.NOT)
                        ? infix((Application) application.first(), "!=", precedence)
                        : infix(application, application.operation().name(), precedence);
        };
    }

    /** Spelling out a huge number takes long, so one that cannot fit is not. */
    private String digits(Numeral numeral) {
        BigInteger value = numeral.value();
        long about = (long) (value.bitLength() * Math.log10(2));
        if (about <= width) {
            return value.toString();
        }
        return abbreviates
                ? String.format(
                        Locale.ROOT, "(a %snumber of about %,d digits)", value.signum() < 0 ? "negative " : "", about)
                : " ".repeat(width + 1);
    }

    private List<Piece> infix(Application term, String symbol, Precedence precedence) {
        List<Term> operands = inReadingOrder(term);
        List<Piece> pieces = new ArrayList<>();
        // Comparisons do not chain, so an associative one gets brackets.
        int brackets = precedence == Precedence.COMPARISON ? operands.size() - 2 : 0;
        pieces.add(new Text("(".repeat(brackets)));
        for (int i = 0; i < operands.size(); i++) {
            boolean chains =
                    precedence == Precedence.IMPLICATION ? i > 0 : i == 0 && precedence != Precedence.COMPARISON;
            pieces.add(new Text(i == 0 ? "" : (i > 1 && brackets > 0 ? ") " : " ") + symbol + " "));
            pieces.add(new Operand(operands.get(i), chains ? precedence : precedence.tighter()));
        }
        return pieces;
    }

    private List<Piece> prefix(Application term) {
        String name = term.operation().spelling();
        if (term.arity() == 0) {
            return List.of(new Text(name));
        }
        if (term.operation().isAssociative()) {
            return piecesOf(new Nest(name, inReadingOrder(term), 0));
        }
        if (term.arity() == 1) {
            int power = 0;
            Term base = term;
            for (; base.tag() == term.tag() && (abbreviates || power <= width); power++) {
                base = ((Application) base).first();
            }
            return abbreviates && power >= SHORTEST_POWER
                    ? List.of(new Text(name + "^" + power + "("), any(base), new Text(")"))
                    : List.of(
                            new Text((name + "(").repeat(Math.min(power, width / (name.length() + 1) + 1))),
                            any(base),
                            new Text(")".repeat(power)));
        }
        List<Piece> pieces = new ArrayList<>();
        for (Term argument : inReadingOrder(term)) {
            pieces.add(new Text(pieces.isEmpty() ? name + "(" : ", "));
            pieces.add(any(argument));
        }
        pieces.add(new Text(")"));
        return pieces;
    }

    private static List<Piece> piecesOf(Nest nest) {
        int next = nest.from() + 1;
        return List.of(
                new Text(nest.name() + "("),
                any(nest.arguments().get(nest.from())),
                new Text(", "),
                next == nest.arguments().size() - 1
                        ? any(nest.arguments().get(next))
                        : new Nest(nest.name(), nest.arguments(), next),
                new Text(")"));
    }

    /** The stored order of commutative arguments follows their hashes. People expect the unknown first, then values by name or size. */
    private List<Term> inReadingOrder(Application term) {
        if (!sorts || !term.operation().isCommutative()) {
            return term.arguments();
        }
        Map<Term, String> texts = new IdentityHashMap<>();
        term.arguments()
                .forEach(argument ->
                        texts.computeIfAbsent(argument, new TermPrinter(COMPARED_WIDTH, false, false)::print));
        Comparator<String> byText = Comparator.<String>comparingInt(text -> term.is(Builtin.EQUAL) ? -text.length() : 0)
                .thenComparing(Comparator.naturalOrder());
        return term.arguments().stream()
                .sorted(Comparator.comparingInt(TermPrinter::group)
                        .thenComparing((one, other) -> one instanceof Numeral numeral
                                ? numeral.compareTo((Numeral) other)
                                : byText.compare(texts.get(one), texts.get(other))))
                .toList();
    }

    private static int group(Term term) {
        if (term instanceof Application application) {
            return application.isConstructor() ? 2 : 0;
        }
        return term instanceof Variable ? 1 : 3;
    }
}
