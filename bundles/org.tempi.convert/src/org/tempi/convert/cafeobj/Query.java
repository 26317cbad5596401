package org.tempi.convert.cafeobj;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tempi.convert.source.Token;

/** Reads the term of a command such as {@code red}, which may be a search. */
final class Query {
    private static final Pattern UNBOUNDED = Pattern.compile("= \\( ([1-9][0-9]*|\\*) , \\* \\) =>\\*");
    private static final int LENGTH_WITH_BOUNDS = 7;

    /** These bind less tightly than a search. */
    private static final String[] CONNECTIVES = {"and", "and-also", "xor", "or", "or-else", "implies", "iff"};

    private Query() {}

    static Member read(Token keyword, List<Token> sentence, Module module, Effort effort) {
        TermReader reader = new TermReader(module, keyword, effort);
        List<Token> tokens = Phrase.unwrapped(sentence);
        int arrow = Phrase.find(tokens, "==>", "==>*", "==>+", "==>!", "==>1", "=>*", "=>+", "=>!");
        if (arrow < 0 || !module.signature.formsWith(tokens.get(arrow).text()).isEmpty()) {
            return new Member.Reduction(keyword, reader.term(sentence));
        }
        int start = arrow;
        if (!tokens.get(arrow).is("==>") && !tokens.get(arrow).is("==>*")) {
            start = Math.max(0, arrow + 1 - LENGTH_WITH_BOUNDS);
            String written =
                    tokens.subList(start, arrow + 1).stream().map(Token::text).collect(Collectors.joining(" "));
            if (!UNBOUNDED.matcher(written).matches()) {
                throw tokens.get(arrow)
                        .refusal(
                                "cannot translate this search: Tempi's takes any number of steps, as ==> and =(n,*)=>* do");
            }
        }
        List<Token> rest = Phrase.after(tokens, arrow);
        int merging = Phrase.find(rest, "withStateEq");
        if (merging >= 0) {
            throw rest.get(merging).refusal("cannot translate a search with 'withStateEq'");
        }
        int end = Phrase.find(rest, "suchThat");
        int connective = end < 0 ? -1 : Phrase.find(Phrase.after(rest, end), CONNECTIVES);
        if (connective >= 0) {
            Token word = rest.get(end + 1 + connective);
            throw word.refusal("cannot translate a search inside a term: in CafeOBJ the search ends before "
                    + word.quoted() + "; put its condition in brackets");
        }
        TermReader.Sides sides = reader.sides(tokens.subList(0, start), end < 0 ? rest : rest.subList(0, end));
        Optional<Term> condition =
                end < 0 ? Optional.empty() : Optional.of(reader.termOfKind(Phrase.after(rest, end), Library.BOOL));
        if (!sides.left().variables(effort).isEmpty()) {
            throw tokens.get(0).refusal("cannot translate a search that starts from a term with a variable");
        }
        return new Member.Search(keyword, sides.left(), sides.right(), condition);
    }
}
