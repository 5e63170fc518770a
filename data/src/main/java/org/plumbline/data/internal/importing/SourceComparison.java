package org.plumbline.data.internal.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;

/** Says, as a second source is imported, how its new values compare with ours, and whether their days are published. */
final class SourceComparison {
    private static final int MOST_NAMED = 5;

    private final PendingImport plan;
    private final Archive archive;
    private final Snapshot after;
    private final SecondOpinion opinion;
    private final List<Difference> differences = new ArrayList<>();
    private int compared;

    private record Difference(String name, LocalDate date, double ours, double theirs) {}

    SourceComparison(PendingImport plan, Archive archive) {
        this.plan = plan;
        this.archive = archive;
        after = plan.before.with(plan.files, plan.changes);
        opinion = SecondOpinion.usual(new Market(after));
    }

    void report() {
        plan.changes.forEach((key, facts) -> {
            if (key.kind() == Kind.SECOND_FX) compareFx(key, facts);
            else compareCloses(key.name(), facts);
        });
        plan.note(Problem.of(
                Fault.ASSUMED,
                "as a second source, these values reach no level. Of {values}, {compared} could be compared with ours{result}.",
                Measure.count(plan.total().added() + plan.total().corrected(), "new value"),
                compared == 0 ? "none" : compared,
                compared == 0
                        ? Phrase.EMPTY
                        : Phrase.of(
                                ", and the sources differ on {differing}",
                                differences.isEmpty() ? "none" : differences.size())));
        if (differences.isEmpty()) return;
        LocalDate publishedTo = publishedTo();
        List<Difference> late = differences.stream()
                .filter(difference -> !difference.date().isAfter(publishedTo))
                .toList();
        List<Difference> open = differences.stream()
                .filter(difference -> difference.date().isAfter(publishedTo))
                .toList();
        if (!late.isEmpty())
            plan.warn(Problem.of(
                            Fault.CONFLICT,
                            "the second source differs on days that are published already: {differences}.",
                            largest(late))
                    .advise("If it is right, correct our value: that shows which published levels would change."));
        if (!open.isEmpty())
            plan.warn(Problem.of(Fault.CONFLICT, "the second source differs: {differences}.", largest(open)));
    }

    private void compareCloses(String id, Facts facts) {
        Series ours = after.closes(id);
        Series theirs = after.secondSource().closes(id);
        for (int at = 0; at < facts.size(); at++) {
            int day = facts.day(at);
            if (ours.indexOf(day) < 0) continue;
            compared++;
            if (!SecondOpinion.agree(ours.valueOn(day), theirs.valueOn(day)))
                differences.add(new Difference(id, Days.date(day), ours.valueOn(day), theirs.valueOn(day)));
        }
    }

    private void compareFx(SeriesKey key, Facts facts) {
        Unit base = new Unit(key.name());
        Unit quote = new Unit(key.field());
        for (int at = 0; at < facts.size(); at++) {
            int day = facts.day(at);
            SecondOpinion.Answer answer = opinion.fixing(base, quote, day);
            if (answer != SecondOpinion.Answer.LACKS) compared++;
            if (answer == SecondOpinion.Answer.CONTRADICTS)
                differences.add(new Difference(
                        key.label(),
                        Days.date(day),
                        opinion.market().conversion(base, quote).on(day),
                        facts.value(at)));
        }
    }

    /** The last day that any index is published for. */
    private LocalDate publishedTo() {
        return archive.records().publications(archive.state().entry()).stream()
                .map(Publication::to)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
    }

    private static Phrase largest(List<Difference> all) {
        List<Phrase> named = new ArrayList<>();
        all.stream()
                .sorted(Comparator.comparingDouble(each -> -Math.abs(Math.log(each.theirs() / each.ours()))))
                .limit(MOST_NAMED)
                .forEach(each -> named.add(Phrase.of(
                        "{name} on {date} is {theirs} there and {ours} here",
                        each.name(),
                        each.date(),
                        Measure.brief(each.theirs()),
                        Measure.brief(each.ours()))));
        if (all.size() > MOST_NAMED) named.add(Phrase.of("and {more} more", all.size() - MOST_NAMED));
        return Phrase.joined("; ", named);
    }
}
