package org.tempi.lang;

import com.google.inject.Injector;

/** The language's injector. It is the same inside Eclipse and out. */
public class TempiStandaloneSetup extends TempiStandaloneSetupGenerated {
    private static final class Holder {
        static final Injector INJECTOR = new TempiStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    public static Injector injector() {
        return Holder.INJECTOR;
    }
}
