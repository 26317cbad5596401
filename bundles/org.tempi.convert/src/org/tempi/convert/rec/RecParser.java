package org.tempi.convert.rec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.convert.output.Expression;
import org.tempi.convert.rec.Specification.Condition;
import org.tempi.convert.rec.Specification.Operation;
import org.tempi.convert.rec.Specification.Rule;
import org.tempi.convert.rec.Specification.Term;
import org.tempi.convert.rec.Specification.Variables;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** Reads the text of a REC file. */
final class RecParser {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_'\"]*+");
    private static final Pattern TOKEN = Pattern.compile("REC-SPEC|END-SPEC|and-if|->|<>|" + NAME + "|(?s:.)");
    private static final Pattern OPENING = Pattern.compile("\\s*+\\(");
    private static final Set<String> SECTIONS = Set.of("SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "META");

    private final SourceFile file;
    private final Matcher matcher;
    private final Comments comments = new Comments();
    private Token next;

    private RecParser(SourceFile file) {
        this.file = file;
        matcher = TOKEN.matcher(file.text());
        next = scan(0);
    }

    static Specification parse(SourceFile file) {
        return new RecParser(file).specification();
    }

    private Token scan(int from) {
        String text = file.text();
        int at = from;
        while (at < text.length()) {
            if (file.isSpace(at)) {
                at++;
            } else if (text.charAt(at) == '#' || text.charAt(at) == '%') {
                int end = file.endOfLine(at);
                comments.add(file.token(at, at + 1), text.substring(at + 1, end));
                at = end;
            } else if (matcher.region(at, text.length()).lookingAt()) {
                return file.token(at, matcher.end());
            }
        }
        return file.token(at, at);
    }

    private Token take() {
        Token taken = next;
        next = scan(taken.end());
        return taken;
    }

    private boolean accept(String word) {
        boolean found = next.is(word);
        if (found) {
            take();
        }
        return found;
    }

    private Token expect(String word) {
        if (!next.is(word)) {
            throw next.refusal("expected '" + word + "', but found " + next.quoted());
        }
        return take();
    }

    private boolean atName() {
        return NAME.matcher(next.text()).matches() && !SECTIONS.contains(next.text());
    }

    private Token name() {
        if (!atName()) {
            throw next.refusal("expected a name, but found " + next.quoted());
        }
        return take();
    }

    /** Items that each begin with a name. */
    private <T> List<T> many(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (atName()) {
            items.add(item.get());
        }
        return items;
    }

    private <T> List<T> section(String heading, Supplier<T> item) {
        return accept(heading) ? many(item) : List.of();
    }

    private Specification specification() {
        Token start = expect("REC-SPEC");
        Token name = name();
        List<Token> imports = section(":", this::name);
        List<Token> sorts = section("SORTS", this::name);
        List<Operation> operations = new ArrayList<>(section("CONS", () -> operation(true)));
        operations.addAll(section("OPNS", () -> operation(false)));
        List<Variables> variables = section("VARS", this::variables);
        List<Rule> rules = section("RULES", this::rule);
        List<Term> evaluations = section("EVAL", () -> term(0));
        if (next.is("META")) {
            throw next.refusal("cannot translate a META section: it is an awk program, which Tempi does not run;"
                    + " put the terms that it prints in its place");
        }
        expect("END-SPEC");
        if (!next.isEnd()) {
            throw next.refusal("expected the end of the file, but found " + next.quoted());
        }
        return new Specification(
                start, name, imports, sorts, operations, variables, rules, evaluations, next, comments);
    }

    private Operation operation(boolean constructor) {
        Token name = name();
        expect(":");
        List<Token> arguments = many(this::name);
        expect("->");
        return new Operation(name, arguments, name(), constructor);
    }

    private Variables variables() {
        List<Token> names = many(this::name);
        expect(":");
        return new Variables(names, name());
    }

    private Rule rule() {
        Term left = term(0);
        expect("->");
        Term right = term(0);
        List<Condition> conditions = new ArrayList<>();
        while (conditions.isEmpty() ? !atCall() && accept("if") : accept("and-if")) {
            Term compared = term(conditions.size());
            boolean equal = !accept("<>");
            if (equal) {
                expect("=");
            }
            conditions.add(new Condition(compared, equal, term(conditions.size())));
        }
        return new Rule(left, right, conditions);
    }

    /** No condition begins with a bracket, so the next rule may be one for an operation named {@code if}. */
    private boolean atCall() {
        return OPENING.matcher(file.text())
                .region(next.end(), file.text().length())
                .lookingAt();
    }

    private Term term(int depth) {
        if (depth > Expression.DEEPEST) {
            throw next.refusal(Expression.TOO_DEEP);
        }
        Token head = name();
        List<Term> arguments = new ArrayList<>();
        if (accept("(")) {
            do {
                arguments.add(term(depth + 1));
            } while (accept(",") || accept(";"));
            expect(")");
        }
        return new Term(head, arguments);
    }
}
