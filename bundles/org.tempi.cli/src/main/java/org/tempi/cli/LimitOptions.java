package org.tempi.cli;

import java.math.BigInteger;
import org.tempi.core.budget.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that bound each check. */
final class LimitOptions {
    @Option(
            names = "--max-states",
            paramLabel = "N",
            converter = Count.class,
            description = "The most states for each check (default: ${DEFAULT-VALUE}).")
    private int maxStates = Limits.DEFAULT.maxStates();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "The most time for each check (default: ${DEFAULT-VALUE}).")
    private double seconds = Limits.DEFAULT.timeout().toSeconds();

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9][0-9_]*")) {
                throw new TypeConversionException("'" + text + "' is not a positive whole number");
            }
            return new BigInteger(text.replace("_", ""))
                    .min(BigInteger.valueOf(Integer.MAX_VALUE))
                    .intValue();
        }
    }

    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("[0-9]*\\.?[0-9]+") || Double.parseDouble(text) == 0) {
                throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
            }
            return Double.parseDouble(text);
        }
    }

    Limits limits() {
        return Limits.of(maxStates, seconds);
    }
}
