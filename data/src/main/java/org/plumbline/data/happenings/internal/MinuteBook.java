package org.plumbline.data.happenings.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.plumbline.data.State;
import org.plumbline.data.happenings.internal.Happening.Details;
import org.plumbline.data.happenings.internal.Happening.Recorded;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.review.internal.Minute;

/** The minutes up to one state, and the indices that each is for. */
final class MinuteBook {
    private final Archive archive;
    private final List<Minute> all;

    MinuteBook(Archive archive, State state) {
        this.archive = archive;
        all = archive.records().minutes(state.entry());
    }

    /** A minute for all is also for indices that are defined later. A review is not, since it cannot have seen their rules. */
    List<Minute> of(String index) {
        if (all.isEmpty()) return all;
        int defined =
                archive.records().entriesDefining(index).stream().findFirst().orElse(0);
        return all.stream()
                .filter(made -> made.indices().isEmpty()
                        ? made.about() != Minute.About.REVIEW || made.entry() > defined
                        : made.indices().contains(index))
                .toList();
    }

    List<Happening> happenings(String index, Trail trail) {
        return of(index).stream()
                .map(made -> happening(made, made.text(), trail))
                .toList();
    }

    /** Those of other entries. They stand beside no index, so each names its own. */
    List<Happening> besides(Set<Integer> entries, Trail trail) {
        return all.stream()
                .filter(made -> !entries.contains(made.entry()))
                .map(made -> happening(made, "For " + made.scope() + ": " + made.text(), trail))
                .toList();
    }

    static boolean isMinute(Topic topic) {
        return Arrays.stream(Minute.About.values()).anyMatch(about -> topicOf(about) == topic);
    }

    private static Happening happening(Minute made, String what, Trail trail) {
        Recorded recorded = trail.recorded(made.entry());
        Happening happening = Happening.of(topicOf(made.about()), made.date(), made.date(), what, "", recorded);
        return made.indices().isEmpty()
                ? happening.with(Details.of(happening.record() + ", for " + made.scope(), progress -> ""))
                : happening;
    }

    private static Topic topicOf(Minute.About about) {
        return switch (about) {
            case REVIEW -> Topic.REVIEW;
            case CONSULTATION -> Topic.CONSULTATION;
            case COMPLAINT -> Topic.COMPLAINT;
            case ACTION -> Topic.ACTION;
        };
    }
}
