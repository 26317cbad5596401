package org.tempi.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.PlatformUI;

/** The images of the bundle. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".png")
                .orElse(ImageDescriptor.getMissingImageDescriptor());
    }

    /** The image that is named after a kind of thing. Any thread may ask. */
    public static Image of(Enum<?> kind) {
        return named(kind.name().toLowerCase(Locale.ROOT));
    }

    public static Image named(String name) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            String key = "org.tempi.ui." + name;
            if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
                JFaceResources.getImageRegistry().put(key, descriptor(name));
            }
            return JFaceResources.getImageRegistry().get(key);
        });
    }
}
