package org.tempi.convert.caal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/**
 * What CAAL saves. Its file is one line of JSON, so each text in it counts as a file of its own, and errors give their place in that.
 *
 * @param timed empty if the file does not say
 */
record Project(String title, SourceFile program, Optional<Boolean> timed, List<Property> properties) {
    private static final Pattern PLACE = Pattern.compile("at line (\\d{1,9}) column (\\d{1,9})");

    sealed interface Property {
        Token origin();

        String comment();
    }

    record Satisfies(Token origin, String comment, Token process, Tokens formula, Tokens equations)
            implements Property {}

    /** @param kind CAAL's name for the relation */
    record Related(Token origin, String comment, String kind, boolean weak, boolean untimed, Token left, Token right)
            implements Property {}

    /** A plain program is a project without properties. */
    static Project of(SourceFile file) {
        if (!file.text().replace('\uFEFF', ' ').stripLeading().startsWith("{")) {
            return new Project("", file, Optional.empty(), List.of());
        }
        Fields saved = new Fields(parse(file), file.token(0, 0));
        String mode = saved.optional("inputMode");
        if (!List.of("", "CCS", "TCCS").contains(mode)) {
            throw saved.origin().refusal("the inputMode is neither CCS nor TCCS");
        }
        List<Property> properties = new ArrayList<>();
        for (JsonElement element : saved.list("properties")) {
            SourceFile place = part(file, "property " + (properties.size() + 1), "");
            properties.add(property(new Fields(element, place.token(0, 0)), file, properties.size() + 1));
        }
        return new Project(
                saved.optional("title"),
                part(file, "program", saved.text("ccs")),
                mode.isEmpty() ? Optional.empty() : Optional.of(mode.equals("TCCS")),
                properties);
    }

    private static JsonElement parse(SourceFile file) {
        try {
            return JsonParser.parseString(file.text());
        } catch (JsonParseException malformed) {
            Matcher place = PLACE.matcher(String.valueOf(malformed.getMessage()));
            int offset = 0;
            if (place.find()) {
                for (int line = Integer.parseInt(place.group(1));
                        line > 1 && offset < file.text().length();
                        line--) {
                    offset = file.endOfLine(offset) + 1;
                }
                offset = Math.max(0, Math.min(file.text().length(), offset + Integer.parseInt(place.group(2)) - 1));
            }
            throw file.token(offset, offset).refusal("this is no project of CAAL: its JSON is broken here");
        }
    }

    private static SourceFile part(SourceFile file, String name, String text) {
        return new SourceFile(Path.of(file.path() + " (" + name + ")"), text);
    }

    private static Property property(Fields saved, SourceFile file, int number) {
        Token origin = saved.origin();
        Fields options = saved.object("options");
        String comment = options.optional("comment");
        String kind = saved.text("className");
        if (kind.equals("HML")) {
            return new Satisfies(
                    origin,
                    comment,
                    options.name("process"),
                    new Tokens(part(file, "formula of property " + number, options.text("topFormula"))),
                    new Tokens(part(file, "definitions of property " + number, options.optional("definitions"))));
        }
        String type = options.text("type");
        String time = options.optional("time");
        if (!List.of("strong", "weak").contains(type)
                || !List.of("", "timed", "untimed").contains(time)) {
            throw origin.refusal("the type of a relation is strong or weak, and its time is timed or untimed");
        }
        return new Related(
                origin,
                comment,
                kind,
                type.equals("weak"),
                time.equals("untimed"),
                options.name("firstProcess"),
                options.name("secondProcess"));
    }

    /** What should be an object of JSON. */
    private record Fields(JsonElement element, Token origin) {
        private Optional<JsonElement> find(String field) {
            if (!(element instanceof JsonObject object)) {
                throw origin.refusal("this is no project of CAAL: expected an object with the field " + field);
            }
            return Optional.ofNullable(object.get(field)).filter(value -> !value.isJsonNull());
        }

        String text(String field) {
            return find(field)
                    .filter(JsonElement::isJsonPrimitive)
                    .orElseThrow(() -> origin.refusal("this is no project of CAAL: expected a text as " + field))
                    .getAsString();
        }

        String optional(String field) {
            return find(field).isPresent() ? text(field) : "";
        }

        Token name(String field) {
            if (text(field).isEmpty()) {
                throw origin.refusal("this property names no process");
            }
            return new Token(origin.file(), 0, text(field));
        }

        Fields object(String field) {
            return new Fields(find(field).orElseGet(JsonObject::new), origin);
        }

        List<JsonElement> list(String field) {
            if (find(field).filter(value -> !value.isJsonArray()).isPresent()) {
                throw origin.refusal("this is no project of CAAL: expected a list as " + field);
            }
            return find(field).map(value -> value.getAsJsonArray().asList()).orElse(List.of());
        }
    }
}
