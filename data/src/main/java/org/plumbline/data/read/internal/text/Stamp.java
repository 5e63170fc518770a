package org.plumbline.data.read.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time of day with its zone, as it follows a date. */
public record Stamp(LocalTime time, ZoneOffset offset) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?:T|\\s)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([AP]M)? ?(Z|(?:UTC|GMT)?[+-]\\d{1,2}(?::?\\d{2})?|[A-Z]{3,4})(?:\\[.*])?$");
    private static final Map<String, Integer> HOURS =
            Map.of("UTC", 0, "GMT", 0, "BST", 1, "CET", 1, "CEST", 2, "EST", -5, "EDT", -4, "JST", 9, "HKT", 8);

    /** From the west coast of America to Sydney in summer. */
    private static final List<ZoneOffset> FURTHEST = List.of(ZoneOffset.ofHours(-8), ZoneOffset.ofHours(11));

    /** Empty for a date alone, or a time with no zone. */
    public static Optional<Stamp> of(String cell) {
        Matcher found = FORM.matcher(cell);
        if (cell.indexOf(':') < 0 || !found.find()) return Optional.empty();
        int hour = Integer.parseInt(found.group(1));
        if (found.group(4) != null) hour = hour % 12 + (found.group(4).equalsIgnoreCase("PM") ? 12 : 0);
        String zone = found.group(5).toUpperCase(Locale.ROOT);
        try {
            return Optional.of(new Stamp(
                    LocalTime.of(
                            hour,
                            Integer.parseInt(found.group(2)),
                            found.group(3) == null ? 0 : Integer.parseInt(found.group(3))),
                    HOURS.containsKey(zone)
                            ? ZoneOffset.ofHours(HOURS.get(zone))
                            : ZoneOffset.of(zone.replaceFirst("^(UTC|GMT)", ""))));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    public boolean isMidnight() {
        return time.equals(LocalTime.MIDNIGHT);
    }

    public LocalDate in(ZoneId zone, LocalDate written) {
        return written.atTime(time).atOffset(offset).atZoneSameInstant(zone).toLocalDate();
    }

    /** Whether the written date stands wherever the exchange is. A daytime stamp that is not in UTC is in the exchange's own time. */
    public boolean isPlain(LocalDate written) {
        boolean local = !offset.equals(ZoneOffset.UTC) && time.getHour() >= 7 && time.getHour() < 19;
        return local || FURTHEST.stream().allMatch(zone -> in(zone, written).equals(written));
    }
}
