package org.tempi.lang.syntax;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Elements;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.text.Lexeme;

/** The statements of the grammar, each with the block that it belongs to. It is worked out when it is first asked for. */
public final class Syntax {
    private static final class Holder {
        static final Syntax TEMPI = new Syntax(
                TempiStandaloneSetup.injector().getInstance(TempiGrammarAccess.class),
                TempiStandaloneSetup.injector().getInstance(Blocks.class));
    }

    private final TempiGrammarAccess grammar;
    private final List<BlockSyntax> blocks;
    private final Continuations start;
    private final List<StatementForm> forms;
    private final Map<String, StatementForm> byOpener = new HashMap<>();
    private final StatementForm withoutOpener;
    private final Map<AbstractRule, BlockSyntax> owners = new HashMap<>();
    private final Set<String> leading;
    private final Set<String> inParameters;
    private final Set<String> relations = new HashSet<>(Set.of("|="));

    private Syntax(TempiGrammarAccess grammar, Blocks language) {
        this.grammar = grammar;
        GrammarUtil.containedKeywords(grammar.getRelationSymbolRule())
                .forEach(symbol -> relations.add(symbol.getValue()));
        blocks = language.of(grammar);
        blocks.forEach(block -> block.statements().forEach(rule -> owners.put(rule, block)));
        start = Continuations.of(Vocabulary.ofTempi()).atStartOf(grammar.getStatementRule());
        List<AbstractRule> listed =
                blocks.stream().flatMap(block -> block.statements().stream()).toList();
        forms = StatementForm.allOf(grammar.getStatementRule(), start, Vocabulary.ofTempi()).stream()
                .sorted(Comparator.comparingInt(
                        form -> listed.contains(form.rule()) ? listed.indexOf(form.rule()) : listed.size()))
                .toList();
        forms.forEach(form -> form.openers().forEach(word -> byOpener.putIfAbsent(word, form)));
        withoutOpener =
                forms.stream().filter(StatementForm::startsWithName).findFirst().orElseThrow();
        leading = Elements.keywordsReached(grammar.getStatementRule().getAlternatives()).stream()
                .filter(keyword -> !Vocabulary.ofTempi().isName(keyword))
                .filter(keyword -> Elements.before(keyword).stream().allMatch(GrammarUtil::isOptionalCardinality))
                .map(Keyword::getValue)
                .collect(Collectors.toSet());
        inParameters = GrammarUtil.containedKeywords(withoutOpener.rule()).stream()
                .filter(keyword -> keyword.getValue().equals("("))
                .flatMap(bracket -> Elements.after(bracket).stream().takeWhile(part -> !Elements.is(part, ")")))
                .flatMap(part -> Elements.keywordsReached(part).stream())
                .map(Keyword::getValue)
                .collect(Collectors.toSet());
    }

    public static Syntax ofTempi() {
        return Holder.TEMPI;
    }

    public TempiGrammarAccess grammar() {
        return grammar;
    }

    /** What a statement may begin with. */
    public Continuations start() {
        return start;
    }

    /** In the order of the blocks, and then those that no block claims. */
    public List<StatementForm> forms() {
        return forms;
    }

    Optional<StatementForm> formOpenedBy(Lexeme token) {
        return Optional.ofNullable(byOpener.get(token.text()));
    }

    /** The form of a statement with this first token. Whatever is no opening word is taken for a name. */
    public StatementForm formOf(Lexeme first) {
        return formOpenedBy(first).orElse(withoutOpener);
    }

    List<BlockSyntax> blocks() {
        return blocks;
    }

    public BlockSyntax blockOf(StatementForm form) {
        return owners.getOrDefault(form.rule(), List::of);
    }

    /** Whether a token fits between the brackets after the name that starts a statement. */
    boolean mayBeInParameters(Lexeme token) {
        return token.isName() || inParameters.contains(token.text());
    }

    /** Whether a token is a word that only ever joins two parts, as {@code else} does. */
    boolean isConnective(Lexeme token) {
        return token.kind() == Lexeme.Kind.RESERVED && !leading.contains(token.text());
    }

    /** Whether a token stands between the two sides of a claim. */
    boolean isRelation(Lexeme token) {
        return relations.contains(token.text());
    }

    boolean isClaim(StatementForm form) {
        return !Collections.disjoint(form.inner(), relations) && !form.isNamed();
    }
}
