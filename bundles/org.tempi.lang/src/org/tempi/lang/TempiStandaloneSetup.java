package org.tempi.lang;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Registers the language with EMF and Xtext, so that a resource set can load {@code .tpi} files. */
public class TempiStandaloneSetup extends TempiStandaloneSetupGenerated {
    private static final String EXTENSION = "tpi";

    private static final class Holder {
        static final Injector INJECTOR = new TempiStandaloneSetupGenerated().createInjectorAndDoEMFRegistration();
    }

    public static void doSetup() {
        new TempiStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** Tempi's own injector, the same inside Eclipse and out. It leaves the extension to whichever a program has registered. */
    public static Injector injector() {
        return Holder.INJECTOR;
    }

    @Override
    public void register(Injector injector) {
        super.register(injector);
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(EXTENSION, injector.getInstance(IResourceServiceProvider.class));
    }
}
