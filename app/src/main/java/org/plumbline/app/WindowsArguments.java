package org.plumbline.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * The arguments as they were typed on Windows. java.exe passes them through the legacy code page, which turns other
 * characters into ? or into a similar letter, and it replaces * and ? with the names of files.
 */
final class WindowsArguments {
    /** One that does not end a word, as a real question mark does. */
    private static final Pattern STRAY_QUESTION_MARK =
            Pattern.compile("(?<![\\p{L}\\p{N})%'\"])\\?|\\?(?![\\s)!'\"]|$)");

    private WindowsArguments() {}

    /** Refuses if the typed line cannot be had and the given arguments show harm. */
    static List<String> read(List<String> given, Consumer<String> warn) {
        // plumbline.cmd passes them in a variable, since Java reads the environment as Unicode.
        String variable = System.getProperty("plumbline.line");
        if (variable != null) return split(System.getenv().getOrDefault(variable, ""));
        // The installed launchers start Java themselves, and hand over what was typed.
        if ("exact".equals(System.getProperty("plumbline.arguments"))) return given;
        return checked(given, System.getProperty("sun.java.command", ""), warn);
    }

    /** By the rules of Microsoft's C runtime, in which a backslash is special only before a quote. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int at = 0; at < line.length(); at++) {
            char next = line.charAt(at);
            if (!quoted && (next == ' ' || next == '\t')) {
                if (begun) words.add(word.toString());
                word.setLength(0);
                begun = false;
            } else {
                begun = true;
                if (next != '"') word.append(next);
                else {
                    word.setLength(word.length() - (backslashes + 1) / 2);
                    if (backslashes % 2 == 1) word.append('"');
                    else if (quoted && line.startsWith("\"", at + 1)) word.append(line.charAt(++at));
                    else quoted = !quoted;
                }
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        if (begun) words.add(word.toString());
        return words;
    }

    /** {@code unexpanded} is the main class and the arguments, joined by spaces, before any became names of files. */
    static List<String> checked(List<String> given, String unexpanded, Consumer<String> warn) {
        if (unexpanded.matches("(?s).*[*?].*") && !unexpanded.endsWith(" " + String.join(" ", given)))
            throw Problem.of(
                            Fault.INVALID,
                            "Java put the names of files in place of an argument with * or ? in it, so nothing was done.")
                    .advise("Run the installed Plumbline or plumbline.cmd instead of java.exe.")
                    .refusal();
        for (int at = 0; at < given.size(); at++) {
            String argument = given.get(at);
            boolean isName =
                    argument.startsWith("--by=") || (at > 0 && given.get(at - 1).equals("--by"));
            // A path may begin with \\?\ to lift the limit on its length.
            String text = argument.startsWith("\\\\?\\") ? argument.substring(4) : argument;
            if (text.contains("\uFFFD") || STRAY_QUESTION_MARK.matcher(text).find() || (isName && text.contains("?")))
                throw Problem.of(
                                Fault.INVALID,
                                "the argument \"{argument}\" seems to have lost characters on its way from Windows, so nothing was done.",
                                argument)
                        .advise("Run the installed Plumbline or plumbline.cmd instead of java.exe.")
                        .refusal();
            if (text.contains("?"))
                warn.accept("\"" + argument
                        + "\" is taken as it stands. A ? in it may be a letter that java.exe could not pass on.");
        }
        return given;
    }
}
