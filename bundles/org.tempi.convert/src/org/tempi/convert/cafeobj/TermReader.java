package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.convert.cafeobj.Chart.Reading;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.Token;

/** Reads the terms of one statement. A variable that is declared in place, as in {@code N:Nat}, lasts to its end. */
final class TermReader {
    private static final Pattern NUMERAL = Pattern.compile("([-+]?)(?:0(?=[0-9]))*+([0-9]++)");
    private static final Pattern SEARCH = Pattern.compile("==>.?|=>[*+!]");
    private static final Map<String, String> WITHOUT_COUNTERPART = Map.of(
            "=*=", "the behavioural equivalence '=*='; Tempi states it as a law with ~",
            ":is", "the test of a sort with ':is'",
            ":=", "a matching condition with ':='",
            "#!", "a call of Lisp",
            "#!!", "a call of Lisp");

    record Sides(Term left, Term right) {}

    private final Module module;
    private final Token statement;
    private final Effort effort;
    private final Map<String, Term.Variable> declared = new HashMap<>();

    TermReader(Module module, Token statement, Effort effort) {
        this.module = module;
        this.statement = statement;
        this.effort = effort;
    }

    void declare(Term.Variable variable) {
        declared.put(variable.name(), variable);
    }

    Term term(List<Token> tokens) {
        return best(tokens, readings(tokens)).term();
    }

    Term termOfKind(List<Token> tokens, Sort sort) {
        List<Reading> all = readings(tokens);
        List<Reading> fitting = ofKind(all, sort);
        if (fitting.isEmpty()) {
            throw mismatch(tokens, sort, all);
        }
        return best(tokens, fitting).term();
    }

    /** Two terms of one kind. Each may settle what the other leaves open. */
    Sides sides(List<Token> left, List<Token> right) {
        List<Reading> lefts = readings(left);
        List<Reading> rights = readings(right);
        effort.spend((long) lefts.size() * rights.size());
        List<Reading> matched = lefts.stream()
                .filter(reading -> !ofKind(rights, reading.sort()).isEmpty())
                .toList();
        if (matched.isEmpty()) {
            throw mismatch(right, lefts.get(0).sort(), rights);
        }
        Reading first = best(left, matched);
        return new Sides(first.term(), best(right, ofKind(rights, first.sort())).term());
    }

    private List<Reading> ofKind(List<Reading> readings, Sort sort) {
        return readings.stream()
                .filter(reading -> module.signature.ofOneKind(reading.sort(), sort))
                .toList();
    }

    private static Refusal mismatch(List<Token> tokens, Sort wanted, List<Reading> readings) {
        return tokens.get(0)
                .refusal("expected a term of sort " + wanted + ", but found one of sort "
                        + readings.get(0).sort());
    }

    private Reading best(List<Token> tokens, List<Reading> readings) {
        int fewest = readings.stream().mapToInt(Reading::misfits).min().orElseThrow();
        List<Reading> best =
                readings.stream().filter(reading -> reading.misfits() == fewest).toList();
        Reading chosen = best.get(0);
        if (best.size() > 1 || chosen.doubt() >= 0) {
            throw tokens.get(Math.max(chosen.doubt(), 0))
                    .refusal("the term that begins here can be read in more than one way; put brackets in it, or"
                            + " give its sort as in (t):Sort");
        }
        chosen.term().forEach(effort, term -> {});
        return chosen;
    }

    private List<Reading> readings(List<Token> tokens) {
        if (tokens.isEmpty()) {
            throw statement.refusal("a term is missing in this " + statement.quoted());
        }
        tokens.forEach(this::declareVariable);
        List<Reading> all = new Chart(module, tokens, this::atoms, effort).readings();
        List<Reading> whole =
                all.stream().filter(reading -> reading.end() == tokens.size()).toList();
        if (!whole.isEmpty()) {
            return whole;
        }
        tokens.forEach(this::requireKnown);
        throw tokens.get(all.isEmpty() ? 0 : all.get(all.size() - 1).end())
                .refusal("no operator takes the sorts and precedences that the term has from here on");
    }

    private void declareVariable(Token token) {
        int colon = token.text().indexOf(':');
        if (colon > 0 && colon < token.text().length() - 1 && !isWord(token)) {
            String name = token.text().substring(0, colon);
            Term.Variable variable =
                    new Term.Variable(name, module.sort(token, token.text().substring(colon + 1)));
            declared.put(token.text(), variable);
            Term.Variable earlier = declared.put(name, variable);
            if (earlier != null && !earlier.equals(variable)) {
                throw token.refusal("the variable '" + name + "' is declared with two sorts");
            }
        }
    }

    private boolean isWord(Token token) {
        return !module.signature.formsWith(token.text()).isEmpty();
    }

    private List<Term> atoms(Token token) {
        String text = token.text();
        Term named = declared.containsKey(text) ? declared.get(text) : module.variables.get(text);
        if (named == null) {
            named = module.abbreviations.get(text);
        }
        if (named != null) {
            return List.of(named);
        }
        Matcher number = NUMERAL.matcher(text);
        if (number.matches()) {
            boolean negative = number.group(1).equals("-") && !number.group(2).equals("0");
            Term.Numeral numeral = new Term.Numeral((negative ? "-" : "") + number.group(2));
            return module.signature.sorts().contains(numeral.sort()) ? List.of(numeral) : List.of();
        }
        return List.of();
    }

    private void requireKnown(Token token) {
        String text = token.text();
        if (isWord(token) || Lexer.isPunctuation(text) || !atoms(token).isEmpty()) {
            return;
        }
        if (WITHOUT_COUNTERPART.containsKey(text)) {
            throw token.refusal("cannot translate " + WITHOUT_COUNTERPART.get(text));
        }
        if (SEARCH.matcher(text).matches()) {
            throw token.refusal("cannot translate the search " + token.quoted() + " inside a term or an axiom");
        }
        if (!text.startsWith(":") || module.sortsNamed(text.substring(1)).isEmpty()) {
            throw token.refusal(token.quoted() + " is not declared in " + module.name);
        }
    }
}
