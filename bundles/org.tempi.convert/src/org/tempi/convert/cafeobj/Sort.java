package org.tempi.convert.cafeobj;

/** A sort is told from another of the same name by the module that declares it. */
final class Sort {
    static final int NEGATIVE = 1;
    static final int ZERO = 2;
    static final int POSITIVE = 4;

    final String name;
    final boolean hidden;
    /** Of a built-in sort of numbers, the signs that they may have; otherwise 0. */
    final int signs;

    Sort(String name, boolean hidden, int signs) {
        this.name = name;
        this.hidden = hidden;
        this.signs = signs;
    }

    boolean isNumeric() {
        return signs != 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
