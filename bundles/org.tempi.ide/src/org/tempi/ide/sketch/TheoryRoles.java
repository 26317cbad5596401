package org.tempi.ide.sketch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.ide.assist.Cursor;
import org.tempi.ide.assist.Role;
import org.tempi.ide.assist.Roles;
import org.tempi.lang.text.Lexeme;

/** The roles of the words in all theories of a file. A name that the file does not declare is taken for an operation. */
final class TheoryRoles implements Roles {
    private final List<Lexeme> tokens;
    private Map<Integer, Role> byOffset;

    TheoryRoles(List<Lexeme> tokens) {
        this.tokens = tokens;
    }

    @Override
    public Role next(Cursor cursor) {
        if (byOffset == null) {
            byOffset = new HashMap<>();
            List<Sketch> sketches = Sketch.allIn(tokens);
            Map<String, Sketch> known = Lineage.byName(sketches);
            sketches.forEach(sketch -> read(sketch, new Lineage(sketch, known)));
        }
        Role role = byOffset.get(cursor.token().start());
        return role != null ? role : cursor.plainRole();
    }

    private void read(Sketch sketch, Lineage lineage) {
        byOffset.putAll(sketch.roles);
        for (Member member : sketch.members) {
            for (int i = 0; i < member.size(); i++) {
                if (member.isKeyword(i)) {
                    byOffset.put(member.at(i).start(), Role.KEYWORD);
                } else if (Member.isSymbolName(member.at(i))) {
                    byOffset.putIfAbsent(member.at(i).start(), i == 0 ? Role.PLAIN : roleInTerm(member, i, lineage));
                }
            }
        }
    }

    private static Role roleInTerm(Member member, int index, Lineage lineage) {
        Lexeme token = member.at(index);
        boolean applied = member.at(index + 1).is("(");
        if (!applied && lineage.variables().containsKey(token.name())) {
            return Role.BOUND_NAME;
        }
        List<Sketch.Head> heads = lineage.heads(token.name()).stream()
                .filter(head -> head.arguments().isEmpty() != applied)
                .toList();
        if (!heads.isEmpty()) {
            return heads.stream().anyMatch(Sketch.Head::constructor) ? Role.CONSTRUCTOR : Role.OPERATION;
        }
        if (token.kind() == Lexeme.Kind.NUMBER) {
            return Role.NUMBER;
        }
        return !applied && token.is("true", "false") ? Role.KEYWORD : Role.OPERATION;
    }
}
