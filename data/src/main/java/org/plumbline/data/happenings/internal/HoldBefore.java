package org.plumbline.data.happenings.internal;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.control.Check;

/** Finds what held an index when someone changed its inputs. A check stores nothing, so it is made again on the data of that moment. */
final class HoldBefore {
    private final Archive archive;
    private final Progress progress;
    private @Nullable State last;

    HoldBefore(Archive archive, Progress progress) {
        this.archive = archive;
        this.progress = progress;
    }

    /** The unmet checks that are about the changed values, and a hold by hand. Empty if there were none. */
    String of(String index, Happening intervention) {
        int before = intervention.entry() - 1;
        if (archive.records().publications(before, index).isEmpty()) return "";
        State then =
                last != null && last.entry() == before ? last : archive.states().at(before);
        last = then;
        Set<String> ids = intervention.details().values().stream()
                .flatMap(value -> Stream.of(
                        value.key().instrument(),
                        value.key().name(),
                        value.key().label(),
                        value.key().field() + "/" + value.key().name()))
                .collect(Collectors.toSet());
        progress.report("Looking up what held " + index, -1);
        try {
            Board.Question question =
                    new Board.Question(then.restingOn(index), DailyClose.latestDay(then), "", Map.of());
            return new DailyClose(archive)
                    .board(then, question, standing -> {}, progress).standings().stream()
                            .flatMap(standing -> Stream.concat(
                                    standing.status() == Standing.Status.FAILED
                                            ? standing.grounds().obstacles().stream()
                                                    .limit(1)
                                                    .map(obstacle ->
                                                            "It could not be calculated: " + obstacle.statement())
                                            : Stream.empty(),
                                    standing.grounds().failures().stream()
                                            .filter(failure -> failure.check() == Check.ON_HOLD
                                                    || failure.unmet().ids().stream()
                                                            .anyMatch(ids::contains))
                                            .map(failure -> failure.check().subject() + ", "
                                                    + failure.unmet().date() + ": "
                                                    + failure.problem().statement())))
                            .distinct()
                            .limit(2)
                            .collect(Collectors.joining(" "));
        } catch (Refusal noCloses) {
            return "";
        }
    }
}
