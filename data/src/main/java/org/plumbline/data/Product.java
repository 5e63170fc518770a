package org.plumbline.data;

import org.plumbline.data.internal.disk.Resources;

/**
 * Facts about this build, and the files inside it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Product {
    public static final String VERSION = "1.2.0";
    public static final String DISCLAIMER = "Plumbline is independent of Solactive. Its levels are not official.";

    private Product() {}

    /** A text file that lies beside a class. */
    public static String resource(Class<?> owner, String name) {
        return Resources.text(owner, name);
    }
}
