package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.plumbline.data.close.internal.Grounds.Failure;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;

/**
 * Says which unmet checks still hold an index that carries a correction forward. The published days do not go out again, so
 * a crash among them holds nothing. But the correction reaches every later level, so a doubt that came with it does.
 */
record DoubtsOfCorrection(Archive archive, LastClose last, Progress progress) {
    private record Subject(Check check, LocalDate date, List<String> ids) {
        static Subject of(Failure failure) {
            return new Subject(
                    failure.check(), failure.unmet().date(), failure.unmet().ids());
        }
    }

    /** {@code judging} gives the unmet checks of a day, and is asked about the days as they were last published. */
    List<Failure> among(List<Failure> all, BiFunction<Day, InputsOfDay, List<Failure>> judging) {
        Set<LocalDate> days = all.stream()
                .map(failure -> failure.unmet().date())
                .filter(date -> !date.isAfter(last.date()))
                .collect(Collectors.toSet());
        Set<Subject> known = new HashSet<>();
        Run then = days.isEmpty() ? null : last.run(archive, progress);
        if (then != null)
            then.replay(
                    Math.max(0, then.floor(Collections.min(days))),
                    then.size() - 1,
                    position -> days.contains(then.date(position)),
                    day -> judging.apply(day, new InputsOfDay(then, day)).forEach(old -> known.add(Subject.of(old))));
        return all.stream()
                .filter(failure -> !known.contains(Subject.of(failure)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
