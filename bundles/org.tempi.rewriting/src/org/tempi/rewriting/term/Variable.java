package org.tempi.rewriting.term;

public final class Variable extends Term {
    private final String name;
    private final Sort sort;

    public Variable(String name, Sort sort) {
        super(Head.OF_VARIABLES, mix(name.hashCode(), sort.hashCode()));
        this.name = name;
        this.sort = sort;
    }

    public String name() {
        return name;
    }

    public Sort sort() {
        return sort;
    }
}
