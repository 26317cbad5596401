package org.tempi.process.term;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Cuts the data of a program down to what some terms can come to need. */
final class NeededData {
    private final Data all;
    private final Data needed = new Data(new HashMap<>(), new HashMap<>(), new HashMap<>(), Optional.empty());
    private boolean needsEquations;

    private NeededData(Data all) {
        this.all = all;
    }

    /** @param program cut down to the definitions that the terms reach */
    static Data of(Program program, List<Term> roots) {
        NeededData search = new NeededData(program.data());
        roots.forEach(root -> root.subterms().forEach(search::visit));
        for (Program.Procedure definition : program.definitions().values()) {
            definition.body().subterms().forEach(search::visit);
            definition.types().values().forEach(search::visit);
        }
        Data found = search.needed;
        return new Data(
                found.types(),
                found.functions(),
                found.channels(),
                program.data().equations().filter(any -> search.needsEquations));
    }

    private void visit(Term term) {
        term.expressions().forEach(this::visit);
        term.usedChannels().forEach(this::visit);
        if (term instanceof Term.Restrict restrict) {
            restrict.channels().ranges().forEach(range -> visit(range.first()));
        } else if (term instanceof Term.Each each) {
            visit(each.type());
        } else if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Receive receive) {
            receive.patterns().forEach(this::visit);
        }
    }

    private void visit(Channel channel) {
        Data.Carriage carriage = all.channels().get(channel.name());
        if (carriage != null && needed.channels().put(channel.name(), carriage) == null) {
            carriage.types().forEach(this::visit);
        }
    }

    private void visit(Pattern pattern) {
        if (pattern instanceof Pattern.Parts whole) {
            visit(whole.builder());
            whole.parts().forEach(this::visit);
        }
    }

    private void visit(Expr expression) {
        if (expression instanceof Expr.Apply call) {
            visit(call.callee());
        }
        expression.operands().forEach(this::visit);
    }

    private void visit(Callee callee) {
        needsEquations |= callee instanceof Callee.Operation;
        if (callee instanceof Callee.Constructor constructor) {
            constructor.arguments().forEach(this::visit);
        } else if (callee instanceof Callee.Defined) {
            Data.Routine function = all.functions().get(callee.spelling());
            if (needed.functions().put(callee.spelling(), function) == null) {
                function.types().values().forEach(this::visit);
                function.result().ifPresent(this::visit);
                visit(function.body());
            }
        }
    }

    private void visit(Type type) {
        needsEquations |= type instanceof Type.Sort;
        if (type instanceof Type.ListOf list) {
            visit(list.item());
        } else if (type instanceof Type.Variants variants) {
            variants.constructors().forEach(this::visit);
        } else if (type instanceof Type.Named named
                && needed.types().put(named.name(), all.types().get(named.name())) == null) {
            visit(all.types().get(named.name()));
        }
    }
}
