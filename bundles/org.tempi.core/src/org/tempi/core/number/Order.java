package org.tempi.core.number;

import java.util.Arrays;

/** How two numbers compare. */
public enum Order {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!=");

    private final String symbol;

    Order(String symbol) {
        this.symbol = symbol;
    }

    public static Order of(String symbol) {
        return Arrays.stream(values())
                .filter(order -> order.symbol.equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the order holds of two values whose difference has the given sign. */
    public boolean accepts(int sign) {
        return switch (this) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
        };
    }

    @Override
    public String toString() {
        return symbol;
    }
}
