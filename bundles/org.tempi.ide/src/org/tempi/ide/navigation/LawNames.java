package org.tempi.ide.navigation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ActionVariable;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Input;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.ProcessVariable;

/**
 * A binder around a variable of a π law captures, by spelling, the names of whatever that stands for. So it is tied to the free
 * names of the same spelling, to {@code fresh}, and to other such binders: all are one symbol, and are renamed together.
 */
final class LawNames {
    private final Map<Law, Set<String>> tiedSpellings = new HashMap<>();

    /** The symbol that a name in a law shares with others, or else its own. */
    Symbol tied(Symbol own, Optional<Declaration> declaration, EObject place) {
        Law law = EcoreUtil2.getContainerOfType(place, Law.class);
        if (law == null
                || !Unit.of(law).calculus().passesNames()
                || !declaration.map(LawNames::capturesVariable).orElse(own.kind() == Symbol.Kind.CHANNEL)
                || !tiedSpellings.computeIfAbsent(law, LawNames::spellingsIn).contains(own.name())) {
            return own;
        }
        // A definition that the law calls may use the name too.
        return EcoreUtil2.getAllContentsOfType(law, Call.class).stream()
                        .anyMatch(call -> call.getTarget() instanceof Definition)
                ? Symbol.channel(own.name())
                : Symbol.of(Symbol.Kind.LAW_NAME, own.name(), law);
    }

    private static Set<String> spellingsIn(Law law) {
        return EcoreUtil2.getAllContentsOfType(law, Binder.class).stream()
                .filter(LawNames::capturesVariable)
                .map(Binder::getName)
                .collect(Collectors.toSet());
    }

    private static boolean capturesVariable(Declaration declaration) {
        EObject binder = declaration.eContainer();
        EObject scope = binder instanceof Input ? binder.eContainer() : binder;
        return (binder instanceof Input || binder instanceof New)
                && (EcoreUtil2.getAllContentsOfType(scope, Call.class).stream()
                                .anyMatch(call -> call.getTarget() instanceof ProcessVariable)
                        || EcoreUtil2.getAllContentsOfType(scope, ChannelName.class).stream()
                                .anyMatch(channel -> Scopes.channel(channel).orElse(null) instanceof ActionVariable));
    }
}
