package org.tempi.cli.tests;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * A report or an answer of a release. A later one may add members and elements, but lose or change none.
 *
 * @param varying the members of which only the type is promised, such as wordings and times; a name, or the end of a path
 */
record RecordedTree(JsonElement root, Set<String> varying) {
    /** The paths that a later tree lacks or has changed. */
    List<String> lostIn(JsonElement later) {
        return lost("", root, later);
    }

    private List<String> lost(String path, JsonElement recorded, JsonElement later) {
        if (!typeOf(recorded).equals(typeOf(later))) {
            return List.of(path + " was " + typeOf(recorded) + " and is " + typeOf(later));
        }
        if (recorded instanceof JsonObject object) {
            return object.keySet().stream()
                    .flatMap(key -> lost(
                            path + "." + key,
                            object.get(key),
                            later.getAsJsonObject().get(key))
                            .stream())
                    .toList();
        }
        if (recorded instanceof JsonArray array) {
            return array.asList().stream()
                    .flatMap(element -> lostInNearest(path, element, later.getAsJsonArray()).stream())
                    .toList();
        }
        return recorded.equals(later) || varying.stream().anyMatch(name -> path.endsWith("." + name))
                ? List.of()
                : List.of(path + " was " + recorded + " and is " + later);
    }

    private List<String> lostInNearest(String path, JsonElement recorded, JsonArray later) {
        return later.asList().stream()
                .map(element -> lost(path, recorded, element))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of(path + " lacks " + recorded));
    }

    private static String typeOf(JsonElement value) {
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isString() ? "a string" : primitive.isBoolean() ? "a boolean" : numberType(primitive);
        }
        return value instanceof JsonObject ? "an object" : value instanceof JsonArray ? "an array" : "missing";
    }

    private static String numberType(JsonPrimitive number) {
        return number.getAsString().matches("-?\\d+") ? "an integer" : "a fraction";
    }

    /** XML as a tree: an attribute is the member {@code @name}, text is {@code #text}, and children are arrays by their tag. */
    static JsonObject fromXml(String xml) throws IOException, ParserConfigurationException, SAXException {
        return treeOf(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml))));
    }

    private static JsonObject treeOf(Node node) {
        JsonObject tree = new JsonObject();
        for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
            Node attribute = node.getAttributes().item(i);
            tree.addProperty("@" + attribute.getNodeName(), attribute.getNodeValue());
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                tree.asMap()
                        .computeIfAbsent(element.getTagName(), tag -> new JsonArray())
                        .getAsJsonArray()
                        .add(treeOf(element));
            } else if (!child.getTextContent().isBlank()) {
                tree.addProperty("#text", child.getTextContent());
            }
        }
        return tree;
    }
}
