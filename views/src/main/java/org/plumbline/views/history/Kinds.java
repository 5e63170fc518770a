package org.plumbline.views.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;

/** A choice of the history's filter. */
record Kinds(String title, Set<Topic> topics) {
    static final Kinds ALL = new Kinds("Everything", Set.of(Topic.values()));
    static final Kinds EXCEPTIONS = new Kinds(
            "All exceptions",
            Arrays.stream(Topic.values())
                    .filter(topic -> topic.weight() != Topic.Weight.NOTE)
                    .collect(Collectors.toUnmodifiableSet()));

    static Kinds of(Topic topic) {
        return new Kinds(topic.title(), Set.of(topic));
    }

    /** Only the topics that a history has are offered, with the most serious first. */
    static List<Kinds> in(List<Happening> history) {
        List<Kinds> offered = new ArrayList<>(List.of(ALL, EXCEPTIONS));
        history.stream()
                .map(Happening::topic)
                .distinct()
                .sorted()
                .map(Kinds::of)
                .forEach(offered::add);
        return offered;
    }

    List<Happening> among(List<Happening> history) {
        return history.stream().filter(made -> topics.contains(made.topic())).toList();
    }
}
