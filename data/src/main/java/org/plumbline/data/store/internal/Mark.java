package org.plumbline.data.store.internal;

import java.util.function.IntPredicate;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;

/** What an import said of some days of one series, besides the values that it changed. An undo needs it. */
public final class Mark {
    /** A series whose rows jump more often than this keeps only its files, since the rows would not compress. */
    private static final int MOST_JUMPS = 32;

    private final Type type;
    private final SeriesKey key;
    private final String alias;
    private final byte[] packed;

    public enum Type {
        /** It stated the values that were in force. Only the days are kept. */
        REPEATED,

        /** It stated values that a person had corrected or withdrawn, and they were set aside. */
        SET_ASIDE,

        /** It named the instrument by an ISIN or RIC. Only the days are kept. */
        NAMED
    }

    Mark(Type type, SeriesKey key, String alias, byte[] packed) {
        this.type = type;
        this.key = key;
        this.alias = alias;
        this.packed = packed;
    }

    public static Mark repeated(SeriesKey key, Facts facts) {
        int jumps = 0;
        for (int at = 2; at < facts.size(); at++)
            if (facts.row(at) - facts.row(at - 1) != facts.row(at - 1) - facts.row(at - 2)) jumps++;
        // A list's member without a row is one that was carried over, so lists always keep theirs.
        return new Mark(Type.REPEATED, key, "", daysOf(facts, jumps <= MOST_JUMPS || key.kind() == Kind.LISTS));
    }

    public static Mark setAside(SeriesKey key, Facts facts) {
        return new Mark(Type.SET_ASIDE, key, "", Packing.pack(facts));
    }

    /** The facts were written with {@code alias}, and are filed under {@code key}. */
    public static Mark named(SeriesKey key, String alias, Facts facts) {
        return new Mark(Type.NAMED, key, alias, daysOf(facts, false));
    }

    private static byte[] daysOf(Facts facts, boolean withRows) {
        Facts days = new Facts(facts.size());
        for (int at = 0; at < facts.size(); at++)
            days.add(facts.day(at), 0, null, Facts.place(facts.file(at), withRows ? facts.row(at) : 0));
        return Packing.pack(days);
    }

    public Type type() {
        return type;
    }

    public SeriesKey key() {
        return key;
    }

    /** Empty unless the type is {@link Type#NAMED}. */
    public String alias() {
        return alias;
    }

    /** The days that it marks. A file's position is among the files of the mark's own import. */
    public Facts facts() {
        Facts facts = new Facts(Packing.count(packed, 0));
        Packing.unpack(packed, 0, 0, facts);
        return facts;
    }

    boolean isEmpty() {
        return Packing.count(packed, 0) == 0;
    }

    /** A copy for another series, with only the days that pass the test. */
    Mark narrowed(SeriesKey other, IntPredicate days) {
        Facts all = facts();
        Facts kept = all.filter(at -> days.test(all.day(at)));
        return new Mark(type, other, alias, kept == all ? packed : Packing.pack(kept));
    }

    byte[] packed() {
        return packed;
    }
}
