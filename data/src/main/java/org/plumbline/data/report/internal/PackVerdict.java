package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.model.Words;

/**
 * How a pack's period stands, in one sentence.
 *
 * @param topics that of each happening, with what several indices share counted once
 */
public record PackVerdict(List<IndexRecord> records, List<Topic> topics) {
    private static final int MOST_KINDS = 3;

    public Topic.Weight worst() {
        return topics.stream().map(Topic::weight).min(Comparator.naturalOrder()).orElse(Topic.Weight.NOTE);
    }

    public String sentence() {
        List<String> clauses = new ArrayList<>(List.of(publication()));
        List<Topic> open = topics.stream()
                .filter(topic -> topic.weight() == Topic.Weight.OPEN && topic != Topic.NOT_PUBLISHED)
                .toList();
        if (!open.isEmpty())
            clauses.add(Words.count(open.size(), "matter") + (open.size() == 1 ? " is" : " are") + " still open ("
                    + kinds(open) + ")");
        List<Topic> over = topics.stream()
                .filter(topic -> topic.weight() == Topic.Weight.EXCEPTION)
                .toList();
        String noun = worst() == Topic.Weight.OPEN ? "other exception" : "exception";
        clauses.add(
                over.isEmpty()
                        ? "there was no " + noun
                        : (over.size() == 1 ? "there was " : "there were ") + Words.count(over.size(), noun) + " ("
                                + kinds(over) + ")");
        String last = clauses.remove(clauses.size() - 1);
        return String.join(", ", clauses) + ", and " + last + ".";
    }

    private String publication() {
        List<IndexRecord> behind =
                records.stream().filter(index -> index.behind() > 0).toList();
        int longest = behind.stream().mapToInt(IndexRecord::behind).max().orElse(0);
        if (behind.size() == 1) return behind.get(0).id() + " was not published for " + Words.count(longest, "day");
        if (!behind.isEmpty())
            return (behind.size() == records.size() ? "The " : behind.size() + " of ") + records.size()
                    + " indices were not published for "
                    + (behind.stream().allMatch(index -> index.behind() == longest) ? "" : "up to ")
                    + Words.count(longest, "day");
        DayCounts days = records.stream().map(IndexRecord::days).reduce(DayCounts.NONE, DayCounts::plus);
        boolean stopsEarly = topics.contains(Topic.NO_CLOSES);
        if (days.due() == 0) return stopsEarly ? "The period has no closes" : "No level was due";
        if (days.published() < days.due())
            return "Of " + Words.count(days.due(), "level") + " due, " + (days.due() - days.published())
                    + " did not go out";
        return (stopsEarly
                        ? "Every level up to the last close has been published"
                        : "Every level that was due has been published")
                + (days.held() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT, ", %,d of %,d only after a hold or a delay", days.held(), days.due()));
    }

    /** The most serious kinds, such as "restatement: 2, held and accepted: 1". */
    private static String kinds(List<Topic> some) {
        List<Topic> kinds = some.stream().distinct().sorted().toList();
        List<String> named = kinds.stream()
                .limit(MOST_KINDS)
                .map(kind -> kind.title().toLowerCase(Locale.ROOT)
                        + (kinds.size() == 1
                                ? ""
                                : ": " + some.stream().filter(kind::equals).count()))
                .toList();
        long others = some.stream()
                .filter(topic -> kinds.indexOf(topic) >= MOST_KINDS)
                .count();
        return String.join("; ", named) + (others > 0 ? "; others: " + others : "");
    }
}
