package org.tempi.ide.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempi.ide.assist.Role;
import org.tempi.lang.text.Lexeme;
import org.tempi.rewriting.term.Precedence;

/** What the tokens of one theory declare, as far as can be told without parsing them. */
final class Sketch {

    /** One rank of an operation. */
    record Head(String name, List<String> arguments, String result, boolean constructor) {
        boolean isInfix() {
            return arguments.size() == 2 && Precedence.ofInfix(name) != Precedence.ATOM;
        }
    }

    record Subsort(String lower, String upper) {}

    final List<String> bases = new ArrayList<>();
    final Set<String> sorts = new LinkedHashSet<>();
    final List<Subsort> subsorts = new ArrayList<>();
    final List<Head> heads = new ArrayList<>();
    /** Each with its sort, which is empty if none is given. */
    final Map<String, String> variables = new LinkedHashMap<>();
    /** The roles of the names outside terms, by their offsets. */
    final Map<Integer, Role> roles = new HashMap<>();

    final String name;
    final int start;
    final List<Member> members;

    private Sketch(List<Lexeme> tokens) {
        start = tokens.get(0).start();
        name = tokens.get(1).name();
        roles.put(start, Role.KEYWORD);
        int index = 1;
        for (; index < tokens.size() && !tokens.get(index).is("{"); index++) {
            Lexeme token = tokens.get(index);
            if (index == 2 && token.is("extends")) {
                roles.put(token.start(), Role.KEYWORD);
            } else if (token.isWord()) {
                roles.put(token.start(), Role.PROCESS);
                if (index > 2) {
                    bases.add(token.name());
                }
            }
        }
        members = Member.split(tokens.subList(Math.min(index + 1, tokens.size()), tokens.size()));
        members.forEach(this::read);
    }

    /** The theories among the tokens of a file. One that lacks its closing brace ends where the next begins. */
    static List<Sketch> allIn(List<Lexeme> tokens) {
        List<Sketch> sketches = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (startsTheory(tokens, i)) {
                int end = i + 2;
                while (end < tokens.size() - 1 && !tokens.get(end).is("}") && !startsTheory(tokens, end)) {
                    end++;
                }
                sketches.add(new Sketch(tokens.subList(i, end)));
                i = end - 1;
            }
        }
        return sketches;
    }

    private static boolean startsTheory(List<Lexeme> tokens, int index) {
        return tokens.get(index).is("theory")
                && index + 2 < tokens.size()
                && tokens.get(index + 1).isWord()
                && (index == 0
                        || tokens.get(index - 1).is(";", "}")
                        || tokens.get(index + 2).is("{", "extends"));
    }

    private void read(Member member) {
        if (member.opensWith("sort", "hidden")) {
            readSorts(member);
        } else if (member.opensWith("type") && member.isName(1)) {
            sorts.add(sortAt(member, 1));
            readHeads(member, 3, member.size(), member.at(1).name(), true);
        } else if (member.opensWith("op")) {
            int colon = member.indexOf(":");
            boolean constructor = IntStream.range(colon, member.size())
                    .anyMatch(i -> member.at(i).is("ctor") && member.isKeyword(i));
            readHeads(member, 1, colon, sortAt(member, colon + 1), constructor);
        } else if (member.opensWith("var")) {
            int colon = member.indexOf(":");
            String sort = sortAt(member, colon + 1);
            IntStream.range(1, colon)
                    .filter(member::isName)
                    .mapToObj(member::at)
                    .forEach(variable -> {
                        roles.put(variable.start(), Role.BOUND_NAME);
                        variables.putIfAbsent(variable.name(), sort);
                    });
        }
    }

    private String sortAt(Member member, int index) {
        if (!member.isName(index)) {
            return "";
        }
        roles.put(member.at(index).start(), Role.SORT);
        return member.at(index).name();
    }

    private void readSorts(Member member) {
        List<String> below = List.of();
        List<String> group = new ArrayList<>();
        for (int i = 1; i < member.size(); i++) {
            if (member.at(i).is("<")) {
                below = group;
                group = new ArrayList<>();
            } else if (member.isName(i)) {
                String sort = sortAt(member, i);
                sorts.add(sort);
                group.add(sort);
                below.forEach(lower -> subsorts.add(new Subsort(lower, sort)));
            }
        }
    }

    private void readHeads(Member member, int from, int to, String result, boolean constructor) {
        for (int i = from; i < to; i++) {
            if (!member.isName(i)) {
                continue;
            }
            Lexeme symbol = member.at(i);
            List<String> arguments = new ArrayList<>();
            if (Member.isInfix(member.at(i + 1))) {
                symbol = member.at(i + 1);
                arguments.addAll(List.of(sortAt(member, i), sortAt(member, i + 2)));
                i += 2;
            } else if (member.at(i + 1).is("(")) {
                for (i += 2; i < to && !member.at(i).is(")"); i++) {
                    if (member.isName(i)) {
                        arguments.add(sortAt(member, i));
                    }
                }
            }
            roles.put(symbol.start(), constructor ? Role.CONSTRUCTOR : Role.OPERATION);
            heads.add(new Head(symbol.name(), arguments, result, constructor));
        }
    }

    /** The operations that the terms use, each with the number of its arguments. It is how an unsorted theory gets its own. */
    List<Head> used(int skippedOffset) {
        Set<Head> used = new LinkedHashSet<>();
        for (Member member : members.stream().filter(Member::hasTerms).toList()) {
            Deque<Bracket> open = new ArrayDeque<>();
            for (int i = 1; i < member.size(); i++) {
                Lexeme token = member.at(i);
                if (token.is("(")) {
                    open.push(
                            new Bracket(member.isName(i - 1) ? member.at(i - 1).name() : "", 0));
                } else if (token.is(",", ")") && !open.isEmpty()) {
                    Bracket bracket = open.pop();
                    if (token.is(",")) {
                        open.push(new Bracket(bracket.callee(), bracket.commas() + 1));
                    } else if (!bracket.callee().isEmpty()) {
                        used.add(new Head(bracket.callee(), Collections.nCopies(bracket.commas() + 1, ""), "", false));
                    }
                } else if (member.isName(i)
                        && token.start() != skippedOffset
                        && !member.at(i + 1).is("(")
                        && !variables.containsKey(token.name())) {
                    used.add(new Head(token.name(), List.of(), "", false));
                }
            }
        }
        return List.copyOf(used);
    }

    private record Bracket(String callee, int commas) {}
}
