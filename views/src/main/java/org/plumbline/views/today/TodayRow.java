package org.plumbline.views.today;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.model.Words;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.WindowVoice;

/** An index, with its standing once that is calculated. */
public record TodayRow(String index, Optional<Standing> standing) {
    public boolean needsAttention() {
        return standing.filter(known -> known.status().needsAttention()).isPresent();
    }

    public String state() {
        return standing.map(known -> Words.capital(Words.label(known.status()))).orElse("…");
    }

    /** The calculation's own warnings on the days that are about to be published. */
    public List<Problem> warnings() {
        return standing.map(known -> known.grounds().warnings()).orElse(List.of());
    }

    /** What holds it, without the advice, or else its first warning. */
    public String why() {
        int more = warnings().size() - 1;
        return standing.flatMap(TodayRow::chiefProblem)
                .map(this::brief)
                .or(() -> warnings().stream()
                        .findFirst()
                        .map(first ->
                                (more == 0 ? "Warning: " : Words.count(more + 1, "warning") + ". ") + brief(first)))
                .orElse("");
    }

    private String brief(Problem problem) {
        return standing.map(Standing::run)
                .map(run -> new NamingVoice(run.market().data().instruments()).sentence(problem.cause()))
                .orElseGet(() -> WindowVoice.sentence(problem.cause()));
    }

    /** A price move names a culprit, so it goes first. A level's move follows from something else, so it goes last. */
    private static Optional<Problem> chiefProblem(Standing standing) {
        Grounds grounds = standing.grounds();
        return grounds.failures().stream()
                .min(Comparator.comparing((Grounds.Failure failure) -> failure.check() != Check.PRICE_MOVE)
                        .thenComparing(failure -> failure.check() == Check.LEVEL_MOVE))
                .map(Grounds.Failure::problem)
                .or(() -> grounds.obstacles().stream().findFirst());
    }
}
