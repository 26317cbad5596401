package org.tempi.builder;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.tempi.core.budget.Limits;

/** The workspace's limits for each check. They default to those of the command. */
public final class Settings extends AbstractPreferenceInitializer {
    public static final String NODE = "org.tempi.builder";
    public static final String MAX_STATES = "maxStates";
    public static final String TIMEOUT_SECONDS = "timeoutSeconds";

    public static Limits limits() {
        return Limits.of(positive(MAX_STATES, Limits.DEFAULT.maxStates()), positive(TIMEOUT_SECONDS, (int)
                Limits.DEFAULT.timeout().toSeconds()));
    }

    /** The default scope is no fallback, since other threads find it empty while the first one fills it. */
    private static int positive(String key, int otherwise) {
        int value = Platform.getPreferencesService().getInt(NODE, key, 0, null);
        return value > 0 ? value : otherwise;
    }

    @Override
    public void initializeDefaultPreferences() {
        DefaultScope.INSTANCE.getNode(NODE).putInt(MAX_STATES, Limits.DEFAULT.maxStates());
        DefaultScope.INSTANCE
                .getNode(NODE)
                .putLong(TIMEOUT_SECONDS, Limits.DEFAULT.timeout().toSeconds());
    }
}
