package org.plumbline.app;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.Reading;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Finds the files that a path with * or ? stands for, since the shells of Windows leave that to the program. */
final class Wildcards {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String SEPARATORS = WINDOWS ? "[\\\\/]" : "/";

    /** The ? of a path that begins with \\?\ is no wildcard. */
    private static final Pattern WILDCARD = Pattern.compile("\\*|(?<!^\\\\\\\\)\\?");

    private Wildcards() {}

    /** In the order of their names. Refuses if there are none. A file that has this very name stands for itself. */
    static List<Path> expand(String typed) {
        try {
            Matcher wildcard = WILDCARD.matcher(typed);
            if (!wildcard.find() || (!WINDOWS && Files.exists(Path.of(typed), LinkOption.NOFOLLOW_LINKS)))
                return List.of(Path.of(typed));
            int start = wildcard.start();
            while (start > 0 && !typed.substring(start - 1, start).matches(SEPARATORS)) start--;
            List<Path> found = List.of(Path.of(typed.substring(0, start)));
            for (String name : Pattern.compile(SEPARATORS + "+")
                    .splitAsStream(typed.substring(start))
                    .toList()) {
                found = found.stream()
                        .filter(Files::isDirectory)
                        .flatMap(folder -> within(folder, name).stream())
                        .toList();
            }
            if (found.isEmpty())
                throw Problem.of(Fault.NOT_FOUND, "no file matches {pattern}, so nothing was stored.", typed)
                        .advise("Check the folder and the pattern.")
                        .refusal();
            return found;
        } catch (InvalidPathException wrong) {
            throw Problem.of(Fault.INVALID, "{path} cannot be the name of a file.", typed)
                    .advise("Check its quotes and its characters.")
                    .refusal(wrong);
        }
    }

    /** As in a shell, a wildcard passes over a name that begins with a dot. It also passes over Excel's lock files. */
    private static List<Path> within(Path folder, String name) {
        if (!WILDCARD.matcher(name).find())
            return Stream.of(folder.resolve(name)).filter(Files::exists).toList();
        Pattern pattern = pattern(name, WINDOWS);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            pattern.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw Reading.failed(folder.toString(), failure);
        } catch (UncheckedIOException failure) {
            throw Reading.failed(folder.toString(), Objects.requireNonNull(failure.getCause()));
        }
    }

    static Pattern pattern(String name, boolean ignoresCase) {
        String parts = name.codePoints()
                .mapToObj(next -> next == '*' ? ".*" : next == '?' ? "." : Pattern.quote(Character.toString(next)))
                .collect(Collectors.joining());
        return Pattern.compile(
                (name.startsWith(".") ? "" : "(?!\\.|~\\$)") + parts,
                Pattern.DOTALL | (ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
    }
}
