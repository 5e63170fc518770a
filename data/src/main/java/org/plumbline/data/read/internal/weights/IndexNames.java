package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.review.Isin;

/** Tells which index a title or a name is about. */
final class IndexNames {
    /** A shorter id could be any word, and counts only in capitals, and beside "index" or in a name. */
    private static final int TELLING = 4;

    private static final Pattern LABELLED = Pattern.compile("(?i)(?:index|indice)(?: name| id| ticker)? ?: *(\\S.*)");
    private static final Pattern CODE = Pattern.compile("\\bfor (?:the )?[iI]ndex ([A-Z][A-Z0-9]*)(?![\\w-])");

    private final List<String> own;

    /** The index that each id and name stands for, the longest first. Its own stand for the empty text. */
    private final List<Map.Entry<String, String>> titles = new ArrayList<>();

    IndexNames(Expectation expectation) {
        own = expectation.ownTitles().stream().filter(title -> !title.isBlank()).toList();
        own.forEach(title -> titles.add(Map.entry(title, "")));
        expectation
                .otherIndices()
                .forEach((id, name) -> Stream.of(id, name)
                        .filter(title -> !Vocabulary.words(title).isEmpty())
                        .forEach(title -> titles.add(Map.entry(title, id))));
        // A name of several words is often written without its last, "Index".
        for (Map.Entry<String, String> title : List.copyOf(titles)) {
            if (title.getKey().matches("(?i).+ .+ index"))
                titles.add(Map.entry(title.getKey().replaceFirst(" \\S+$", ""), title.getValue()));
        }
        titles.sort(Comparator.comparingInt(title -> -title.getKey().length()));
    }

    boolean isOwn(String text) {
        return named(text).contains("");
    }

    /** The other index that the text names, unless it names this one too. */
    Optional<String> other(String text) {
        List<String> named = named(text);
        if (named.contains("") || Vocabulary.REFERENCE.isIn(text)) return Optional.empty();
        return named.stream().findFirst().or(() -> stranger(text));
    }

    /** The text without the index's own name, which may have a month or a word such as "new" in it. */
    String without(String text) {
        String rest = text;
        for (String title : own) {
            if (title.length() >= TELLING) rest = rest.replaceAll("(?iu)" + Pattern.quote(title), " ");
        }
        return rest;
    }

    /** An index that the workspace does not have, where the text says that it is one. */
    private Optional<String> stranger(String text) {
        Matcher code = CODE.matcher(text);
        Matcher labelled = LABELLED.matcher(text);
        String name = code.find() ? code.group(1) : labelled.matches() ? labelled.group(1) : "";
        Set<String> ownWords = own.stream()
                .flatMap(title -> Stream.of(Vocabulary.words(title).split(" ")))
                .filter(word -> !word.equals("index"))
                .collect(Collectors.toSet());
        boolean isAlike = Stream.of(Vocabulary.words(name).split(" ")).anyMatch(ownWords::contains);
        return name.isEmpty() || isAlike || Isin.hasShape(name) ? Optional.empty() : Optional.of(name);
    }

    private List<String> named(String text) {
        String rest = " " + Vocabulary.words(text) + " ";
        List<String> named = new ArrayList<>();
        for (Map.Entry<String, String> title : titles) {
            String words = " " + Vocabulary.words(title.getKey()) + " ";
            if (!rest.contains(words) || (title.getKey().length() < TELLING && !hasShortId(text, title.getKey())))
                continue;
            named.add(title.getValue());
            rest = rest.replace(words, " | ");
        }
        return named;
    }

    private static boolean hasShortId(String text, String id) {
        String code = "(?<![\\p{L}\\p{N}])" + Pattern.quote(id) + "(?![\\p{L}\\p{N}])";
        return Pattern.compile("(?i:index|for):? " + code + "|" + code + " (?i:index|weight)|^\\S*" + code + "\\S*$")
                .matcher(text)
                .find();
    }
}
