package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rebalance or a list gives holdings that look like the work of a faulty file, or are not those that were published. */
public final class Composition implements CloseCheck {
    @Override
    public String subject() {
        return "Composition";
    }

    @Override
    public List<Limit> limits() {
        return List.of(LostMembers.LOST, LostMembers.UNFILLED, WeightJumps.RISE, WeightJumps.LARGE);
    }

    @Override
    public Verdict judge(DayEvidence day) {
        Verdict ofFile = ApprovedFileBreaches.judge(this, day);
        List<Unmet> unmet = new ArrayList<>(ofFile.unmet());
        Optional<NewComposition> made = NewComposition.of(day);
        unmet.addAll(new LostMembers(this, day).find(made));
        made.flatMap(new WeightJumps(this, day)::find).ifPresent(unmet::add);
        return new Verdict(unmet, () -> ofFile.whenMet().get().or(() -> made.map(NewComposition::summary)));
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return Verdict.of(
                close.formerRebalance().flatMap(former -> ChangedRebalance.find(this, close.run(), former)).stream()
                        .toList());
    }
}
