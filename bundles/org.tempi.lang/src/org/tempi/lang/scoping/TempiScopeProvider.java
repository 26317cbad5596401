package org.tempi.lang.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.tempi.lang.syntax.TempiResource;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FormulaDeclaration;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.TempiPackage;

/** Links calls, sets, theories, named formulas and fixed-point variables by {@link Scopes}. Lower-case names are not links, since they need no declaration. */
public class TempiScopeProvider implements IScopeProvider {
    @Inject
    private Provider<IResourceFactory> factory;

    @Override
    public IScope getScope(EObject place, EReference reference) {
        return Unit.find(place)
                .or(() -> followImports(place))
                .map(unit -> scopeIn(unit, place, reference))
                .orElse(IScope.NULLSCOPE);
    }

    /** For a model that a program has loaded by itself. One that was not parsed from a text gets no unit. */
    private Optional<Unit> followImports(EObject place) {
        if (place.eResource() instanceof TempiResource resource && resource.getResourceSet() != null) {
            ResourceImports.of(resource.getResourceSet(), factory.get()).follow(resource);
        }
        return Unit.find(place);
    }

    private static IScope scopeIn(Unit unit, EObject place, EReference reference) {
        if (reference.getEReferenceType() == TempiPackage.Literals.SET_DEFINITION) {
            return scope(
                    () -> unit.sets().values().stream(),
                    name -> Optional.ofNullable(unit.sets().get(name)));
        }
        if (reference.getEReferenceType() == TempiPackage.Literals.THEORY_DEFINITION) {
            return scope(
                    () -> unit.theories().values().stream(),
                    name -> Optional.ofNullable(unit.theories().get(name)));
        }
        if (reference.getEReferenceType() == TempiPackage.Literals.FORMULA_DECLARATION) {
            return scope(
                    () -> Stream.concat(
                            Scopes.enclosing(place, FormulaDeclaration.class), unit.formulas().values().stream()),
                    name -> Scopes.formula(place, name));
        }
        return scope(
                () -> Stream.concat(
                        Scopes.enclosing(place, ProcessDeclaration.class), unit.processes().values().stream()),
                name -> Scopes.process(place, name));
    }

    private static <T extends Declaration> IScope scope(Supplier<Stream<T>> all, Function<String, Optional<T>> byName) {
        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return all.get().map(TempiScopeProvider::describe).toList();
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                return byName.apply(name.toString()).map(TempiScopeProvider::describe).stream()
                        .toList();
            }
        };
    }

    private static IEObjectDescription describe(Declaration declaration) {
        return EObjectDescription.create(declaration.getName(), declaration);
    }
}
