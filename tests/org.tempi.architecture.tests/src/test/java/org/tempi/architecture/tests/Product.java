package org.tempi.architecture.tests;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hand-written sources of the product, and the classes compiled from them. Packages are named without "org.tempi.". */
final class Product {
    static final String PREFIX = "org.tempi.";

    private static final Path ROOT =
            Path.of(System.getProperty("tempi.root", "../..")).toAbsolutePath();
    private static final List<Path> MODULES = Stream.concat(
                    under(ROOT.resolve("bundles"), 1), Stream.of(ROOT.resolve("releng/tempi-maven-plugin")))
            .filter(module -> Files.isDirectory(module.resolve("src")))
            .toList();

    /** The source files of each package. */
    static final Map<String, List<Path>> PACKAGES = MODULES.stream()
            .map(module -> module.resolve(Files.isDirectory(module.resolve("src/main")) ? "src/main/java" : "src"))
            .flatMap(folder -> under(folder, Integer.MAX_VALUE))
            .filter(file -> file.toString().endsWith(".java") || file.toString().endsWith(".xtend"))
            .collect(Collectors.groupingBy(Product::packageOf, TreeMap::new, Collectors.toList()));

    static final JavaClasses CLASSES = compiled();

    private Product() {}

    static String packageOf(JavaClass type) {
        return type.getPackageName().substring(PREFIX.length());
    }

    static String bundleOf(String packageName) {
        return packageName.split("\\.")[0];
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String packageOf(Path file) {
        return file.getParent()
                .toString()
                .replace('\\', '/')
                .replaceFirst(".*/org/tempi/", "")
                .replace('/', '.');
    }

    private static JavaClasses compiled() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .importPaths(MODULES.stream()
                        .map(module -> module.resolve("target/classes"))
                        .toList())
                .that(DescribedPredicate.describe("hand-written", Product::isHandWritten));
    }

    private static boolean isHandWritten(JavaClass type) {
        String outermost = type.getName().replaceFirst(".*\\.", "").replaceFirst("\\$.*", "");
        return PACKAGES.getOrDefault(packageOf(type), List.of()).stream()
                .anyMatch(file -> file.getFileName().toString().startsWith(outermost + "."));
    }

    private static Stream<Path> under(Path folder, int depth) {
        try (Stream<Path> found = Files.walk(folder, depth)) {
            return found.toList().stream();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
