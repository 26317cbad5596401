package org.tempi.convert.ccs;

import java.util.Optional;

/** The brackets of a modality, which both tools and Tempi write alike: square for all steps, and doubled for weak ones. */
public record Brackets(boolean universal, boolean weak) {
    /** Reads the opening ones, if a modality begins here. */
    public static Optional<Brackets> open(Tokens tokens) {
        boolean universal = tokens.peek().is("[");
        if (!universal && !tokens.peek().is("<")) {
            return Optional.empty();
        }
        return Optional.of(new Brackets(universal, tokens.accept(tokens.take().text())));
    }

    public void close(Tokens tokens) {
        for (int i = 0; i < count(); i++) {
            tokens.expect(closer());
        }
    }

    String around(String actions) {
        return (universal ? "[" : "<").repeat(count()) + actions + closer().repeat(count());
    }

    private String closer() {
        return universal ? "]" : ">";
    }

    private int count() {
        return weak ? 2 : 1;
    }
}
