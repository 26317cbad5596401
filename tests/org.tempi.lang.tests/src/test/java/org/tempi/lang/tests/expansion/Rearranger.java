package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.function.UnaryOperator;

/** Moves the operators around the components of a term, as structural congruence does, but heedless of its side conditions. */
record Rearranger(Dice dice, UnaryOperator<Proc.Heading> callee) {
    Proc of(Proc term) {
        if (term instanceof Proc.Both both) {
            return both(both.parallel(), of(both.left()), of(both.right()));
        } else if (term instanceof Proc.Restrict restrict) {
            return restrict(of(restrict.body()), restrict.ports());
        } else if (term instanceof Proc.Relabel relabel) {
            return relabel(of(relabel.body()), relabel.pairs());
        } else if (term instanceof Proc.Each each) {
            return new Proc.Each(each.parallel(), each.variable(), each.domain(), of(each.body()));
        } else if (term instanceof Proc.Input input) {
            return new Proc.Input(input.port(), input.shapes(), of(input.next()));
        } else if (term instanceof Proc.Output output) {
            return new Proc.Output(output.port(), output.values(), of(output.next()));
        }
        return term instanceof Proc.Call call
                ? new Proc.Call(callee.apply(call.heading()), call.channels(), call.arguments())
                : term;
    }

    private Proc both(boolean parallel, Proc left, Proc right) {
        if (left instanceof Proc.Restrict restrict && dice.oneIn(2)) {
            return new Proc.Restrict(new Proc.Both(parallel, restrict.body(), right), restrict.ports());
        }
        return dice.oneIn(2) ? new Proc.Both(parallel, right, left) : new Proc.Both(parallel, left, right);
    }

    private Proc restrict(Proc body, List<Proc.Port> ports) {
        if (dice.oneIn(2)) {
            return new Proc.Restrict(body, ports);
        }
        if (body instanceof Proc.Both both) {
            return new Proc.Both(both.parallel(), restrict(both.left(), ports), both.right());
        }
        if (body instanceof Proc.Relabel relabel) {
            return new Proc.Relabel(restrict(relabel.body(), ports), relabel.pairs());
        }
        return body instanceof Proc.Restrict inner
                ? new Proc.Restrict(restrict(inner.body(), ports), inner.ports())
                : body;
    }

    private Proc relabel(Proc body, List<Proc.Renaming> pairs) {
        return body instanceof Proc.Both both && dice.oneIn(3)
                ? new Proc.Both(both.parallel(), relabel(both.left(), pairs), relabel(both.right(), pairs))
                : new Proc.Relabel(body, pairs);
    }
}
