package org.plumbline.data.internal.defining;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Decimals;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Limit;

/** One key of a definition before and after a change, as it is typed. An empty value is a key that is not set. */
public record KeyChange(String key, String before, String after) {
    /** An unusual move counts only on ordinary volume, so this is the one threshold that holds fewer days when it is lower. */
    private static final String LOOSER_WHEN_LOWER = "controls.ordinary_volume";

    /** Of the keys that an amendment sets, against an index's rules on the day before. */
    public static List<KeyChange> of(DatedChange amendment, Settings rules) {
        Settings before = rules.on(amendment.from().minusDays(1));
        return amendment.keys().typed().entrySet().stream()
                .map(set -> of(set.getKey(), before.text(set.getKey()), set.getValue()))
                .toList();
    }

    /** Those that differ, the loosened ones first. */
    public static List<KeyChange> between(Settings before, Settings after) {
        return Stream.concat(after.keys().stream(), before.keys().stream())
                .distinct()
                .map(key -> of(key, before.text(key), after.text(key)))
                .filter(change -> !change.before.equals(change.after))
                .sorted(Comparator.comparing(change -> !change.loosens()))
                .toList();
    }

    /** The thresholds that an amendment or its withdrawal loosens for any of its indices, on its first day. */
    public static List<KeyChange> loosenedBy(RecordedAmendment amendment, Catalog before, Catalog after) {
        LocalDate from = amendment.change().from();
        return amendment.indices().stream()
                .flatMap(index -> between(
                        before.settings(index).on(from), after.settings(index).on(from))
                        .stream())
                .filter(KeyChange::loosens)
                .distinct()
                .toList();
    }

    /** What follows an audit entry's summary if any of these loosens a check; else empty. */
    public static String remark(Collection<KeyChange> changes) {
        String loosened = changes.stream()
                .filter(KeyChange::loosens)
                .map(KeyChange::words)
                .collect(Collectors.joining("; "));
        return loosened.isEmpty() ? "" : ". Loosened: " + loosened;
    }

    /** Whether it is a threshold of a check that then holds fewer days. */
    public boolean loosens() {
        if (limit(key).isEmpty()) return false;
        double rise = Double.parseDouble(after) - Double.parseDouble(before);
        return key.equals(LOOSER_WHEN_LOWER) ? rise < 0 : rise > 0;
    }

    public KeyChange undone() {
        return new KeyChange(key, /* before= */ after, /* after= */ before);
    }

    /** Such as "controls.level_move = 0.1 (was 0.05)". */
    public String asKey() {
        return key + " = " + orNone(after) + " (was " + orNone(before) + ")";
    }

    /** As the form names it, such as "Level move: 10% (was 5%)". */
    public String words() {
        return Wording.of(key)
                .map(wording -> Wording.pairs(Map.of(key, after)) + " (was "
                        + wording.withUnit(before.isEmpty() ? wording.key().fallback() : before) + ")")
                .orElseGet(this::asKey);
    }

    /** A threshold that is not set has its usual value. */
    private static KeyChange of(String key, String before, String after) {
        String usual = limit(key).map(limit -> Decimals.plain(limit.usual())).orElse("");
        return new KeyChange(key, before.isEmpty() ? usual : before, after.isEmpty() ? usual : after);
    }

    private static Optional<Limit> limit(String key) {
        return Arrays.stream(Check.values())
                .flatMap(check -> check.rule().limits().stream())
                .filter(limit -> limit.key().equals(key))
                .findFirst();
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }
}
