package org.tempi.lang.syntax;

import java.io.StringReader;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.tempi.lang.grammar.Recursion;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.parser.antlr.TempiParser;
import org.tempi.lang.parser.antlr.internal.InternalTempiParser;
import org.tempi.lang.services.TempiGrammarAccess;

/**
 * A parser that stops at the first token that cannot continue the text. It never guesses, so the models that it returns have
 * no holes. {@link Repair} finds the further errors.
 */
public class StrictParser extends TempiParser {
    /** How deep terms, formulas and expressions may nest. Each prefix and each bracket is one level. */
    public static final int DEEPEST_NESTING = 5_000;

    /** Where parsing stopped. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int offset;
        private final boolean tooDeep;

        Stop(Token token, boolean tooDeep) {
            super(null, null, false, false);
            offset = token.getType() == Token.EOF ? Integer.MAX_VALUE : ((CommonToken) token).getStartIndex();
            this.tooDeep = tooDeep;
        }

        /** {@link Integer#MAX_VALUE} at the end of the text. */
        int offset() {
            return offset;
        }

        boolean isTooDeep() {
            return tooDeep;
        }
    }

    /** Whether a text is a file, or the beginning of one. */
    public boolean canContinue(String text) {
        return firstError(text).map(stop -> stop.offset() == Integer.MAX_VALUE).orElse(true);
    }

    /** The first error of a text. */
    Optional<Stop> firstError(String text) {
        return errorOf(() -> parse(new StringReader(text)));
    }

    static Optional<Stop> errorOf(Runnable parsing) {
        try {
            parsing.run();
            return Optional.empty();
        } catch (RuntimeException wrapped) {
            return Optional.of(Stream.iterate((Throwable) wrapped, Objects::nonNull, Throwable::getCause)
                    .filter(Stop.class::isInstance)
                    .map(Stop.class::cast)
                    .findFirst()
                    .orElseThrow(() -> wrapped));
        }
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new ScannedTokens(
                stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1),
                getTokenDefProvider().getTokenDefMap());
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        return new Lookahead(source);
    }

    @Override
    protected InternalTempiParser createParser(XtextTokenStream stream) {
        return new Rules((Lookahead) stream, getGrammarAccess());
    }

    /** ANTLR blames the token at which a decision began. The furthest one that it looked at is the one at fault. */
    private final class Lookahead extends XtextTokenStream {
        private Token furthest;

        Lookahead(TokenSource source) {
            super(source, getTokenDefProvider());
        }

        @Override
        public int LA(int distance) {
            Token token = LT(distance);
            if (furthest == null
                    || token.getType() == Token.EOF
                    || furthest.getType() != Token.EOF && token.getTokenIndex() > furthest.getTokenIndex()) {
                furthest = token;
            }
            return token.getType();
        }
    }

    private static final class Rules extends InternalTempiParser {
        private static final Recursion RECURSION =
                new Recursion(Vocabulary.ofTempi().grammar());

        private final Lookahead tokens;
        private final BitSet isLevel = new BitSet();
        private int calls;
        private int depth;

        Rules(Lookahead tokens, TempiGrammarAccess grammar) {
            super(tokens, grammar);
            this.tokens = tokens;
        }

        @Override
        public void reportError(RecognitionException error) {
            throw new Stop(tokens.furthest, false);
        }

        @Override
        public void recover(IntStream stream, RecognitionException error) {
            reportError(error);
        }

        @Override
        protected Token recoverFromMismatchedToken(IntStream stream, int type, org.antlr.runtime.BitSet follow) {
            throw new Stop(tokens.furthest, false);
        }

        @Override
        protected void newCompositeNode(EObject element) {
            boolean level = RECURSION.nestsAt(element);
            isLevel.set(calls++, level);
            if (level && ++depth > DEEPEST_NESTING) {
                throw new Stop(tokens.LT(1), true);
            }
            super.newCompositeNode(element);
        }

        @Override
        protected void afterParserOrEnumRuleCall() {
            depth -= isLevel.get(--calls) ? 1 : 0;
            super.afterParserOrEnumRuleCall();
        }
    }
}
