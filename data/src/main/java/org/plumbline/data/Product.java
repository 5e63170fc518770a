package org.plumbline.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Facts about this build, and the files inside it. */
public final class Product {
    public static final String VERSION = "1.2.0";
    public static final String DISCLAIMER = "Plumbline is independent of Solactive. Its levels are not official.";

    private Product() {}

    /** A text file that lies beside a class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
