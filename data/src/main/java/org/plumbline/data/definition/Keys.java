package org.plumbline.data.definition;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;

/**
 * Every definition key.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Keys {
    /** Keys that name an index, which another index does not inherit and a what-if cannot change. */
    public static final Set<String> IDENTITY = Declarations.ALL.stream()
            .filter(Declared::isIdentity)
            .map(Declared::name)
            .collect(Collectors.toUnmodifiableSet());

    /** In the order of the manual's table. */
    public static final List<Key> ALL =
            Declarations.ALL.stream().map(Declared::published).toList();

    private Keys() {}

    /** The key that a name stands for: {@code screens.*.figure} for {@code screens.size.figure}. */
    public static Optional<Key> find(String name) {
        return Declarations.find(name).map(Declared::published);
    }
}
