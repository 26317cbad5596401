package org.tempi.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelDeclaration;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Indexed;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.Numeral;
import org.tempi.lang.tempi.Output;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.Prefix;
import org.tempi.lang.tempi.PrefixAction;
import org.tempi.lang.tempi.Quantifier;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryDeclaration;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.text.Span;

/** What is said of the names of data in CCS: their types, as written or as inferred. */
record DataHover(Analysis analysis) {
    private static final int WIDEST_VALUE = 300;
    private static final String OPEN = "A ? stands for any type.";

    /** For a name that no statement of its own declares. */
    Optional<Hover> of(Occurrence name) {
        EObject place = analysis.elementAt(name.span()).orElse(null);
        Declaration declaration = name.declaration().orElse(null);
        if (place == null || !DataForms.hasValues(place)) {
            return Optional.empty();
        }
        if (declaration instanceof Constructor constructor) {
            DataType type = (DataType) constructor.eContainer();
            return Optional.of(declared(name, TheoryOutline.written(constructor) + ": " + type.getName(), type));
        }
        if (declaration instanceof ChannelDeclaration channel) {
            return Optional.of(declared(name, "channel " + TheoryOutline.written(channel) + ";", channel.eContainer()));
        }
        if (declaration instanceof TheoryDeclaration) {
            return Optional.of(TheoryHover.ofUsed(analysis, name.span(), declaration, DataScopes.operators(place)));
        }
        if (declaration instanceof Binder binder && !binder.isChannel()) {
            return typeOf(binder).map(type -> typed(name, binder.getName() + ": " + type, originOf(binder)));
        }
        if (declaration instanceof Binder parameter) {
            Optional<String> carried =
                    EcoreUtil2.getAllContentsOfType(parameter.eContainer(), ChannelName.class).stream()
                            .filter(use -> use.getName().equals(parameter.getName())
                                    && use.eContainer() instanceof PrefixAction)
                            .findFirst()
                            .flatMap(this::carried);
            return Optional.of(typed(name, "channel " + parameter.getName() + carried.orElse(""), originOf(parameter)));
        }
        return place instanceof ChannelName channel
                ? carried(channel)
                        .map(types -> typed(
                                name,
                                "channel " + channel.getName() + types,
                                "Not declared; this is what it carries here."))
                : Optional.empty();
    }

    private Hover declared(Occurrence name, String code, EObject statement) {
        List<String> paragraphs = new ArrayList<>();
        Hover.commentAbove(statement).ifPresent(paragraphs::add);
        Document home = Unit.of(statement).document();
        if (home != analysis.document()) {
            paragraphs.add("From " + home.file().getFileName() + ".");
        }
        return new Hover(name.span(), code, true, paragraphs);
    }

    private static Hover typed(Occurrence name, String code, String remark) {
        return new Hover(name.span(), code, true, code.contains("?") ? List.of(remark, OPEN) : List.of(remark));
    }

    private static String originOf(Binder binder) {
        if (binder.eContainer() instanceof Declaration owner) {
            return "A parameter of " + owner.getName() + ".";
        }
        return DataScopes.isPattern(binder)
                ? "Bound by the input " + TheoryOutline.written(EcoreUtil2.getContainerOfType(binder, Input.class))
                        + "."
                : "Ranges over these values.";
    }

    private boolean isSound(EObject element) {
        return analysis.isSound(EcoreUtil2.getContainerOfType(element, Statement.class));
    }

    private Optional<String> typeOf(Binder binder) {
        TypeForm written = binder.eContainer() instanceof Indexed indexed
                ? indexed.getType()
                : binder.eContainer() instanceof Quantifier quantifier ? quantifier.getType() : binder.getType();
        return Optional.ofNullable(written)
                .map(TheoryOutline::written)
                .or(() -> analysis.lowered().types().typeOf(binder).filter(any -> isSound(binder)));
    }

    /** The types in brackets, for the channel of a prefix that has values. */
    private Optional<String> carried(ChannelName channel) {
        int values = channel.eContainer() instanceof Input input
                ? input.getPatterns().size()
                : channel.eContainer() instanceof Output output
                        ? output.getValues().size()
                        : 0;
        if (values == 0 || !isSound(channel)) {
            return Optional.empty();
        }
        Prefix prefix = (Prefix) channel.eContainer().eContainer();
        return new Probes(analysis)
                .carried(
                        prefix.eContainer() instanceof Postfix postfix
                                        && Span.of(prefix).equals(Span.of(postfix))
                                ? postfix
                                : prefix,
                        channel.getName(),
                        channel.getIndices().size(),
                        values)
                .map(types -> "(" + String.join(", ", types) + ")");
    }

    /** What the text of a statement does not show: the types of its parameters and its result, or its value. */
    List<String> remarksOn(Declaration declaration) {
        if (!DataForms.hasValues(declaration) || !isSound(declaration)) {
            return List.of();
        }
        if (declaration instanceof Constant constant) {
            return analysis
                    .lowered()
                    .types()
                    .typeOf(constant)
                    .filter(any -> !(constant.getValue() instanceof Numeral))
                    .stream()
                    .flatMap(type -> Stream.concat(
                            Stream.of("Type: " + type),
                            Stream.ofNullable(analysis.lowered().constants().get(constant))
                                    .map(value -> "Value: " + Phrases.abbreviate(value.toString(), WIDEST_VALUE))))
                    .toList();
        }
        List<Binder> parameters = Scopes.parametersOf(declaration);
        List<String> typed = parameters.stream()
                .flatMap(parameter -> parameter.isChannel()
                        ? Stream.of("channel " + parameter.getName())
                        : typeOf(parameter).map(type -> parameter.getName() + ": " + type).stream())
                .toList();
        String result = declaration instanceof FunctionDefinition function
                ? Optional.ofNullable(function.getResult())
                        .map(TheoryOutline::written)
                        .or(() -> analysis.lowered().types().resultOf(function))
                        .map(": "::concat)
                        .orElse("")
                : "";
        if (typed.size() < parameters.size() || typed.isEmpty() && result.isEmpty()) {
            return List.of();
        }
        String signature = "Type: " + declaration.getName() + "(" + String.join(", ", typed) + ")" + result;
        return signature.contains("?") ? List.of(signature, OPEN) : List.of(signature);
    }
}
