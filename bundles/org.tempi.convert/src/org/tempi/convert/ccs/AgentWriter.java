package org.tempi.convert.ccs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Token;

/** Writes an agent in Tempi, whose operators bind just as those of both tools do. */
final class AgentWriter {
    private static final int LONGEST_NAME = 60;

    private final StringBuilder out = new StringBuilder();
    private final Bindings bindings;
    private final Program program;
    private final Spelling spelling;
    private final Token origin;

    private AgentWriter(Bindings bindings, Program program, Token origin) {
        this.bindings = bindings;
        this.program = program;
        this.origin = origin;
        spelling = program.spelling();
    }

    static String text(Agent agent, Bindings bindings, Program program, Token origin) {
        AgentWriter writer = new AgentWriter(bindings, program, origin);
        writer.write(agent);
        return writer.out.toString();
    }

    private void write(Agent agent) {
        Script.requireRoom(out.length(), origin);
        if (agent instanceof Agent.Prefix prefix) {
            out.append(spelling.of(bindings.apply(prefix.action()))).append('.');
            write(prefix.body());
        } else if (agent instanceof Agent.Delay delay) {
            out.append("t[").append(delay.ticks()).append("].");
            write(delay.body());
        } else if (agent instanceof Agent.Chain chain) {
            write(chain.operands().get(0));
            for (int i = 0; i < chain.breaks().size(); i++) {
                out.append(chain.breaks().get(i) ? "\n  " : " ")
                        .append(chain.operator())
                        .append(' ');
                write(chain.operands().get(i + 1));
            }
        } else if (agent instanceof Agent.Group group) {
            out.append('(');
            write(group.body());
            out.append(')');
        } else if (agent instanceof Agent.Restriction restriction) {
            write(restriction.body());
            out.append(" \\ ").append(channels(restriction.channels()));
        } else if (agent instanceof Agent.Relabelling relabelling) {
            relabel(relabelling.body(), pairs(relabelling.renamings()));
        } else {
            out.append(agent instanceof Agent.Call call ? call(call) : "0");
        }
    }

    private String channels(Agent.Channels channels) {
        if (channels instanceof Agent.Listed listed) {
            return program.channels(listed.actions().stream().map(this::visible).toList());
        }
        Token name = ((Agent.Named) channels).name();
        Optional<Bindings.Value> value = bindings.of(name);
        if (value.isEmpty()) {
            bindings.requireUntouched(program.sets().get(name).actions(), name);
            return spelling.of(name);
        }
        if (value.get() instanceof Bindings.OfName named) {
            return program.channels(program.sets().get(named.name()).actions());
        }
        if (value.get() instanceof Bindings.OfSet set) {
            return program.channels(set.actions());
        }
        throw name.refusal(name.quoted() + " is used as a set, and is given a process");
    }

    private Action visible(Action written) {
        Action action = bindings.apply(written);
        if (action.isSilent()) {
            throw written.name().refusal("this is given tau, which cannot be restricted or relabelled");
        }
        return action;
    }

    private List<Agent.Pair> pairs(Agent.Renamings renamings) {
        if (renamings instanceof Agent.Pairs listed) {
            return listed.pairs();
        }
        Token name = ((Agent.Named) renamings).name();
        List<Agent.Pair> pairs = program.relabellings().get(name).pairs();
        bindings.requireUntouched(
                pairs.stream()
                        .flatMap(pair -> Stream.of(pair.replacement(), pair.original()))
                        .toList(),
                name);
        return pairs;
    }

    private void relabel(Agent body, List<Agent.Pair> pairs) {
        List<String> renamed = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Agent.Pair pair : pairs) {
            Action original = visible(pair.original());
            Action replacement = bindings.apply(pair.replacement());
            if (!seen.add(original.channel())) {
                throw pair.original().name().refusal(original.name().quoted() + " is relabelled twice");
            }
            if (replacement.isSilent()) {
                renamed.add(Action.TAU + "/" + spelling.of(original.name()));
            } else if (replacement.output() != original.output()) {
                throw pair.replacement()
                        .name()
                        .refusal("cannot translate a relabelling that turns inputs into outputs");
            } else {
                renamed.add(spelling.of(replacement.name()) + "/" + spelling.of(original.name()));
            }
        }
        write(body);
        out.append(renamed.isEmpty() ? "" : "[" + String.join(", ", renamed) + "]");
    }

    private static String nameFor(String stem, List<String> parts) {
        String name = stem + "_" + String.join("_", parts).replace("'", "");
        return name.length() <= LONGEST_NAME && name.matches("[\\p{L}0-9_']*") ? name : stem;
    }

    private String call(Agent.Call call) {
        Optional<Bindings.Value> value = bindings.of(call.name());
        if (value.isEmpty()) {
            return instance(call.name(), call.arguments());
        }
        if (value.get() instanceof Bindings.OfSet || !call.arguments().isEmpty()) {
            throw call.name().refusal("the parameter " + call.name().quoted() + " is given no process that fits here");
        }
        return value.get() instanceof Bindings.OfName named
                ? instance(named.name(), List.of())
                : ((Bindings.OfAgent) value.get()).text();
    }

    private String instance(Token name, List<Agent.Argument> arguments) {
        AgentParser.Definition definition = program.agents().get(name);
        List<Token> parameters = definition.parameters();
        Declarations.requireArguments(name, parameters.size(), arguments.size());
        if (arguments.isEmpty()) {
            return spelling.of(name);
        }
        Map<String, Bindings.Value> values = new HashMap<>();
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Bindings.Value value = value(arguments.get(i), name);
            if (value instanceof Bindings.OfAction != Tokens.isLower(parameters.get(i))) {
                throw name.refusal("a parameter is given an action exactly if it is in lower case, and "
                        + parameters.get(i).quoted() + " is not so");
            }
            values.put(parameters.get(i).text(), value);
            shown.add(shown(value));
        }
        return program.make(
                Stream.concat(Stream.of(name.text()), shown.stream()).toList(),
                nameFor(spelling.of(name), shown),
                name,
                made -> text(definition.body(), new Bindings(values), program, name));
    }

    private Bindings.Value value(Agent.Argument argument, Token call) {
        if (argument instanceof Agent.OfAction given) {
            return new Bindings.OfAction(bindings.apply(given.action()));
        }
        if (argument instanceof Agent.Listed listed) {
            bindings.requireUntouched(listed.actions(), call);
            return new Bindings.OfSet(listed.actions());
        }
        Agent agent = ((Agent.OfAgent) argument).agent();
        if (agent instanceof Agent.Call bare && bare.arguments().isEmpty()) {
            return bindings.of(bare.name()).orElse(new Bindings.OfName(bare.name()));
        }
        boolean isAtom = agent instanceof Agent.Call || agent instanceof Agent.Group || agent instanceof Agent.Nil;
        return new Bindings.OfAgent(text(isAtom ? agent : new Agent.Group(agent), bindings, program, origin));
    }

    private String shown(Bindings.Value value) {
        if (value instanceof Bindings.OfAction given) {
            return spelling.of(given.action());
        }
        if (value instanceof Bindings.OfSet set) {
            return program.channels(set.actions());
        }
        return value instanceof Bindings.OfName named ? spelling.of(named.name()) : ((Bindings.OfAgent) value).text();
    }
}
