package org.tempi.lang.syntax;

import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

/** Gives the model plain spellings, and strings and names without their quotes. */
public class TokenValues implements IValueConverterService {
    @Override
    public String toValue(String written, String rule, INode node) {
        // Any other backslash stays, for the sake of Windows paths.
        return rule.endsWith("STRING")
                ? written.substring(1, written.length() - 1).replaceAll("\\\\([\\\\\"])", "$1")
                : Scanner.name(written);
    }

    @Override
    public String toString(Object value, String rule) {
        if (rule.endsWith("TheoryName") || rule.endsWith("OperationName")) {
            return isPlain(value.toString(), rule) ? value.toString() : "`" + value + "`";
        }
        return rule.endsWith("STRING")
                ? '"' + value.toString().replaceAll("[\\\\\"]", "\\\\$0") + '"'
                : value.toString();
    }

    /** Whether a name can be written as it is where the grammar has a rule. */
    private static boolean isPlain(String name, String rule) {
        Syntax syntax = Syntax.ofTempi();
        Lexeme token = Scanner.tokens(name).get(0);
        return token.name().equals(name)
                && syntax.start()
                        .atStartOf(GrammarUtil.findRuleForName(syntax.grammar().getGrammar(), rule))
                        .accepts(token.type());
    }
}
