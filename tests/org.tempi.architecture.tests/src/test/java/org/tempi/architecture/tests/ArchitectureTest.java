package org.tempi.architecture.tests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    /** What each bundle stands on. It may use those, and all that they may use. */
    private static final Map<String, List<String>> BASES = Map.ofEntries(
            Map.entry("core", List.of()),
            Map.entry("lts", List.of("core")),
            Map.entry("process", List.of("lts")),
            Map.entry("algebra", List.of("process")),
            Map.entry("symbolic", List.of("core")),
            Map.entry("rewriting", List.of("core")),
            Map.entry("lang", List.of("algebra", "symbolic", "rewriting")),
            Map.entry("ide", List.of("lang", "convert")),
            Map.entry("builder", List.of("ide")),
            Map.entry("ui", List.of("builder")),
            Map.entry("convert", List.of("core")),
            Map.entry("cli", List.of("ide")),
            Map.entry("maven", List.of("lang")));

    private static final Pattern DECLARATION = Pattern.compile("/\\*\\* .{20,} <p>May use: (.+)\\. \\*/ package .*");

    static Set<String> packages() {
        return Product.PACKAGES.keySet();
    }

    /** The uses that a package makes of other packages of the product. */
    private static Stream<Dependency> usesOf(String packageName) {
        List<JavaClass> types = Product.CLASSES.stream()
                .filter(type -> Product.packageOf(type).equals(packageName))
                .toList();
        assertFalse(types.isEmpty(), packageName + " has not been compiled");
        return types.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(Product.PREFIX)
                        && !target(use).equals(packageName));
    }

    private static String target(Dependency use) {
        return Product.packageOf(use.getTargetClass());
    }

    private static void assertNone(Stream<Dependency> uses) {
        assertEquals(
                List.of(),
                uses.map(Dependency::getDescription).sorted().limit(10).toList());
    }

    private static boolean standsOn(String bundle, String other) {
        return bundle.equals(other) || BASES.get(bundle).stream().anyMatch(base -> standsOn(base, other));
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageUsesOnlyTheBundlesBelowItsOwn(String packageName) {
        assertNone(usesOf(packageName)
                .filter(use -> !standsOn(Product.bundleOf(packageName), Product.bundleOf(target(use)))));
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageSaysItsJobAndUsesOnlyWhatItSays(String packageName) {
        String text = Product.PACKAGES.get(packageName).stream()
                .filter(file -> file.endsWith("package-info.java"))
                .flatMap(file -> Product.lines(file).stream())
                .map(line -> line.replaceFirst("^ \\*( |$)", ""))
                .collect(Collectors.joining(" "));
        Matcher declaration = DECLARATION.matcher(text.replaceAll(" +", " "));
        assertTrue(
                declaration.matches(), packageName + " needs a package-info.java with its job and \"<p>May use: ...\"");
        List<String> allowed = List.of(declaration.group(1).split(", "));
        assertNone(usesOf(packageName)
                .filter(use -> allowed.stream()
                        .noneMatch(entry -> entry.endsWith(".*")
                                ? (target(use) + ".").startsWith(entry.replace("*", ""))
                                : entry.equals(target(use)))));
    }

    /** Xtext wants the module that wires the language together in the package that everyone gets the injector from. */
    @Test
    void packagesFormNoCircle() {
        slices().matching(Product.PREFIX + "(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(simpleName("TempiRuntimeModule"), alwaysTrue())
                .check(Product.CLASSES);
    }

    @Test
    void theCheckersArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.tempi.core..",
                        "org.tempi.lts..",
                        "org.tempi.process..",
                        "org.tempi.algebra..",
                        "org.tempi.convert..",
                        "org.tempi.symbolic..",
                        "org.tempi.rewriting..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.osgi..", "com.google.common..", "com.google.inject..")
                .check(Product.CLASSES);
    }

    @Test
    void onlyTheBuilderAndTheViewsKnowTheWorkbench() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.tempi.builder..", "org.tempi.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.core..", "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
                .check(Product.CLASSES);
    }

    @Test
    void onlyAutomataLoadZ3() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tempi.symbolic")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.microsoft.z3..")
                .check(Product.CLASSES);
    }

    @Test
    void theProofCheckerUsesNothingOfTheSearchButTheStatementsOfAxiomsAndSteps() {
        assertEquals(
                Set.of("Axiom", "Bindings", "Catalogue", "Rewrite"),
                usesOf("algebra.replay")
                        .filter(use -> target(use).startsWith("algebra."))
                        .map(use -> use.getTargetClass().getName().replaceAll(".*\\.|\\$.*", ""))
                        .collect(Collectors.toSet()));
    }

    /** Of the theory it reads only the data: it has its own idea of constructors, and its own substitution. */
    @Test
    void theCheckerOfATheorysProofsAndTheSearchShareOnlyTermsAndProofsAsData() {
        assertNone(usesOf("rewriting.replay")
                .filter(use -> !List.of("core.budget", "rewriting.term", "rewriting.proof")
                                .contains(target(use))
                        && !use.getTargetClass().getName().matches(".*\\.theory\\.(Theory|Rule)")));
        assertNone(usesOf("rewriting.replay").filter(use -> use.getDescription().contains("Terms.substitute")));
        assertNone(Stream.of(
                        "rewriting.prove",
                        "rewriting.refute",
                        "rewriting.linear",
                        "rewriting.survey",
                        "rewriting.proof")
                .flatMap(ArchitectureTest::usesOf)
                .filter(use -> target(use).equals("rewriting.replay")));
    }

    @Test
    void noBundleHoldsAThirdOfTheCode() {
        Map<String, Integer> lines = new TreeMap<>();
        Product.PACKAGES.forEach((name, files) -> files.forEach(
                file -> lines.merge(Product.bundleOf(name), Product.lines(file).size(), Integer::sum)));
        int all = lines.values().stream().mapToInt(Integer::intValue).sum();
        assertTrue(3 * Collections.max(lines.values()) < all, lines::toString);
    }
}
