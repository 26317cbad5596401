package org.tempi.lang.run;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.ResourceFiles;
import org.tempi.lang.scoping.ResourceImports;
import org.tempi.lang.syntax.TempiResource;

/**
 * Gives the problems of an {@link Analysis} of the texts in a resource set. The analysis parses models of its own, since what
 * it finds in an imported file depends on the importer, and the models of the set are shared.
 */
public class TempiResourceValidator implements IResourceValidator {
    private static final Set<Code> SYNTAX_ERRORS = EnumSet.of(Code.SYNTAX, Code.MISSING_SEMICOLON);

    @Inject
    private Provider<IResourceFactory> factory;

    @Inject
    private Provider<XtextResourceSet> sets;

    @Inject
    private OperationCanceledManager cancellation;

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        CancelIndicator monitor = Objects.requireNonNullElse(indicator, CancelIndicator.NullImpl);
        cancellation.checkCanceled(monitor);
        if (!(resource instanceof TempiResource model) || !mode.shouldCheck(CheckType.FAST)) {
            return List.of();
        }
        ResourceImports imports =
                ResourceImports.of(Objects.requireNonNullElseGet(resource.getResourceSet(), sets::get), factory.get());
        ResourceFiles files = imports.files();
        Path root = files.pathOf(resource);
        List<Problem> problems =
                Analysis.of(root, imports.textsOf(model), Map.of()).problems();
        EcoreUtil2.resolveLazyCrossReferences(resource, monitor);
        return DeepStack.call(() -> problems.stream()
                .map(problem -> {
                    Path file = problem.location().file();
                    return issue(
                            problem,
                            file.equals(root) ? resource : files.find(file).orElseThrow());
                })
                .toList());
    }

    private static Issue issue(Problem problem, Resource home) {
        Location place = problem.location();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setCode(problem.code().toString());
        issue.setSeverity(
                switch (problem.code().severity()) {
                    case ERROR -> Severity.ERROR;
                    case WARNING -> Severity.WARNING;
                    case INFO -> Severity.INFO;
                });
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(SYNTAX_ERRORS.contains(problem.code()));
        issue.setMessage(problem.message());
        issue.setUriToProblem(uriOf(place, home));
        issue.setOffset(place.span().start());
        issue.setLength(place.span().length());
        issue.setLineNumber(place.line());
        issue.setColumn(place.column());
        issue.setLineNumberEnd(place.endLine());
        issue.setColumnEnd(place.endColumn());
        return issue;
    }

    private static URI uriOf(Location place, Resource home) {
        return home.getContents().isEmpty()
                ? home.getURI()
                : EcoreUtil.getURI(place.span().innermostIn(home.getContents().get(0)));
    }
}
