package org.plumbline.model.review.internal.inspection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.review.internal.Naming;

/** Suggests the instruments that an unknown name or code may stand for. A suggestion is never taken unasked. */
final class Lookalikes {
    private static final int MOST = 5;
    /** The fewest characters of a name that say anything. */
    private static final int SHORTEST_PART = 4;
    /** A file with more unknown names than this is for another universe, and comparing spellings is slow. */
    private static final int MOST_SPELLING_SEARCHES = 60;

    private static final List<String> CODES = List.of("id", "isin", "ric", "sedol", "bloomberg");

    private final Collection<Instrument> members;
    private final Map<String, Instrument> spellings = new TreeMap<>();
    private final Map<String, List<Instrument>> byTicker = new HashMap<>();
    private final Map<String, Instrument> byPlainName = new TreeMap<>();
    private final Map<Instrument, String> names = new LinkedHashMap<>();
    private final Map<List<String>, List<Instrument>> answers = new HashMap<>();

    Lookalikes(Collection<Instrument> members) {
        this.members = members;
    }

    /** Best first. The name is the one beside the code in the file, if it has one. */
    List<Instrument> of(String written, String name) {
        if (spellings.isEmpty()) members.forEach(this::learn);
        boolean bySpelling = answers.size() < MOST_SPELLING_SEARCHES;
        return answers.computeIfAbsent(
                List.of(written, name),
                key -> Stream.of(
                                byTicker.getOrDefault(ticker(written), List.of()).stream(),
                                bySpelling ? spelledLike(written) : Stream.<Instrument>empty(),
                                namedLike(written),
                                namedLike(name))
                        .flatMap(found -> found)
                        .distinct()
                        .limit(MOST)
                        .toList());
    }

    private void learn(Instrument member) {
        Instrument now = member.latest();
        for (String code : CODES) {
            String text = now.attribute(code);
            if (text.isEmpty()) continue;
            spellings.put(text, member);
            byTicker.computeIfAbsent(ticker(text), key -> new ArrayList<>()).add(member);
        }
        if (now.name().isEmpty()) return;
        spellings.put(now.name(), member);
        names.put(member, Naming.plain(now.name()));
        byPlainName.putIfAbsent(Naming.plain(now.name()), member);
    }

    private Stream<Instrument> spelledLike(String written) {
        return Words.nearest(written, spellings.keySet())
                .map(spellings::get)
                .or(() -> Words.nearest(Naming.plain(written), byPlainName.keySet())
                        .map(byPlainName::get))
                .stream();
    }

    /** Those of whose name it is a part, or the other way round. */
    private Stream<Instrument> namedLike(String text) {
        String wanted = Naming.plain(text);
        if (wanted.length() < SHORTEST_PART) return Stream.empty();
        return names.entrySet().stream()
                .filter(name -> name.getValue().contains(wanted)
                        || (name.getValue().length() >= SHORTEST_PART && wanted.contains(name.getValue())))
                .map(Map.Entry::getKey);
    }

    /** SGRO of "SGRO.L" and of "SGRO LN". */
    private static String ticker(String code) {
        return RowMatcher.key(code).replaceFirst("[. /].*", "");
    }
}
