package org.tempi.maven.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.released.Release;
import org.w3c.dom.Document;

/** The plugin describes itself to Maven as each release did. */
class ReleasedDescriptorTest {
    private Document descriptor;

    @BeforeEach
    void read() throws Exception {
        URL packaged = getClass().getResource("/META-INF/maven/plugin.xml");
        try (InputStream in = packaged.openStream()) {
            descriptor =
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
        }
    }

    private String at(String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, descriptor);
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void theCoordinatesPrefixAndGoalStay(Release release) throws XPathExpressionException {
        for (List<String> row : release.rows("maven/plugin.tsv")) {
            assertEquals(row.get(1), at(row.get(0)), row.get(0));
        }
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void eachParameterKeepsItsPropertyAndDefault(Release release) throws Exception {
        for (Parameter parameter : Parameter.allOf(release)) {
            String mojo = "/plugin/mojos/mojo[goal='" + parameter.goal() + "']";
            assertEquals(
                    "true",
                    at(mojo + "/parameters/parameter[name='" + parameter.name() + "']/editable"),
                    parameter.name());
            String setting = mojo + "/configuration/" + parameter.name();
            if (parameter.property().isPresent()) {
                assertEquals("${" + parameter.property().get() + "}", at(setting));
            }
            String declared = at(setting + "/@default-value");
            assertEquals(
                    parameter.defaultValue(),
                    declared.isEmpty() ? initialValue(at(mojo + "/implementation"), parameter.name()) : declared,
                    parameter.name());
        }
    }

    /** Without a default in the descriptor, Maven leaves the parameter's field as it is. */
    private static String initialValue(String implementation, String parameter) throws ReflectiveOperationException {
        Class<?> mojo = Class.forName(implementation);
        Field field = mojo.getDeclaredField(parameter);
        field.setAccessible(true);
        return String.valueOf(field.get(mojo.getConstructor().newInstance()));
    }
}
