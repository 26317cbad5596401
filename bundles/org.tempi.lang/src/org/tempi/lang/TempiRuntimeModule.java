package org.tempi.lang;

import java.util.List;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.tempi.lang.automata.AutomatonSyntax;
import org.tempi.lang.processes.ProcessSyntax;
import org.tempi.lang.run.TempiResourceValidator;
import org.tempi.lang.scoping.TempiScopeProvider;
import org.tempi.lang.syntax.Blocks;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.syntax.TempiResource;
import org.tempi.lang.syntax.TokenValues;
import org.tempi.lang.theories.TheorySyntax;

/** Where Tempi departs from Xtext's defaults. */
public class TempiRuntimeModule extends AbstractTempiRuntimeModule {
    /** The blocks of the language, in the order in which messages list their statements. */
    public Blocks bindBlocks() {
        return grammar -> List.of(
                new ProcessSyntax(grammar),
                () -> List.of(grammar.getImportRule()),
                new AutomatonSyntax(grammar),
                new TheorySyntax(grammar));
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return StrictParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TokenValues.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return TempiScopeProvider.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return TempiResource.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return TempiResourceValidator.class;
    }
}
