package org.plumbline.views.shell;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a saved file the extension of its kind, without which Windows cannot open it. */
final class SaveName {
    private static final Pattern EXTENSION = Pattern.compile(".+\\.([A-Za-z][A-Za-z0-9]*)");

    /** A text may be given any of these. */
    private static final List<String> OF_TEXT = List.of("csv", "txt");

    private SaveName() {}

    /**
     * The platform's chooser asks before it replaces a file, but only about the name that was typed. So if the completed
     * name is taken, the chooser is shown again with that name.
     *
     * @param chooser takes a title and a name to suggest
     */
    static Optional<Path> choose(String title, String suggested, BiFunction<String, String, Optional<Path>> chooser) {
        Optional<Path> typed = chooser.apply(title, suggested);
        while (typed.isPresent()) {
            Path whole = completed(typed.get(), extension(suggested));
            if (whole.equals(typed.get()) || !Files.exists(whole, LinkOption.NOFOLLOW_LINKS)) return Optional.of(whole);
            String name = String.valueOf(whole.getFileName());
            typed = chooser.apply(name + " exists already. Replace it, or choose another name", name);
        }
        return typed;
    }

    /** In lower case and without its dot, or empty. */
    static String extension(String name) {
        Matcher found = EXTENSION.matcher(name);
        return found.matches() ? found.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private static Path completed(Path typed, String wanted) {
        String name = String.valueOf(typed.getFileName());
        String given = extension(name);
        return wanted.isEmpty() || given.equals(wanted) || OF_TEXT.containsAll(List.of(given, wanted))
                ? typed
                : typed.resolveSibling(name + (name.endsWith(".") ? "" : ".") + wanted);
    }
}
