package org.tempi.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that overrides constants. */
final class ConstantOptions {
    @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Overrides a const with an integer.")
    private Map<String, Integer> overrides = new LinkedHashMap<>();

    Map<String, Integer> overrides() {
        return overrides;
    }
}
