package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happens to an index after its start.
 *
 * @param launch levels before this day are back-tested
 * @param end the last day with a level
 * @param amendments in the order in which they add up
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Life(@Nullable LocalDate launch, @Nullable LocalDate end, List<Amendment> amendments) {
    public static final Life NONE = new Life(null, null, List.of());

    public Life {
        amendments = List.copyOf(amendments);
    }

    public boolean isBackTested(LocalDate date) {
        return launch != null && date.isBefore(launch);
    }

    /** The amendments that have begun by a day. */
    public List<Amendment> inForce(LocalDate date) {
        return amendments.stream()
                .filter(amendment -> !amendment.from().isAfter(date))
                .toList();
    }

    Life withoutVariant() {
        return new Life(
                launch,
                end,
                amendments.stream()
                        .map(made -> new Amendment(
                                made.from(),
                                "",
                                "",
                                null,
                                made.changes(),
                                made.rules().withoutVariant()))
                        .toList());
    }
}
