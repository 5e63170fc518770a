package org.plumbline.data.read.internal.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;

/** The reading options as the terms of a problem, which the command line words as flags and the window as its boxes. */
public final class Flags {
    /** Names the header that a field is read from. */
    public static final Term MAP = Term.flag("map");

    private Flags() {}

    public static Term of(Option option) {
        return of(option, "");
    }

    public static Term of(Option option, String value) {
        return Term.flag(Words.key(option), value);
    }

    /** An empty header reads the field from no column. */
    public static Term map(String field, String header) {
        return Term.flag(MAP.name(), field + "=" + header);
    }

    /** The option that a flag stands for; empty for a mapping, and for a flag that is no reading option. */
    public static Optional<Option> option(Term flag) {
        return Words.constant(Option.class, flag.name());
    }

    public static boolean isMapping(Term flag) {
        return flag.name().equals(MAP.name());
    }

    /** The field that a mapping is for; empty if it names none. */
    public static String field(Term mapping) {
        return mapping.value().split("=", 2)[0];
    }

    /** A term for each setting. */
    public static List<Term> all(ReadOptions options) {
        List<Term> flags = new ArrayList<>();
        new TreeMap<>(options.values())
                .forEach((option, values) ->
                        Stream.of(values.split("\t")).forEach(value -> flags.add(of(option, value))));
        new TreeMap<>(options.mapping()).forEach((field, header) -> flags.add(map(field, header)));
        return flags;
    }

    /** The flags that a phrase names, in order. */
    public static List<Term> in(Phrase phrase) {
        List<Term> flags = new ArrayList<>();
        for (Object figure : phrase.figures()) {
            if (figure instanceof Term term && term.type() == Term.Type.FLAG) flags.add(term);
            else if (figure instanceof Phrase inner) flags.addAll(in(inner));
        }
        return flags;
    }
}
