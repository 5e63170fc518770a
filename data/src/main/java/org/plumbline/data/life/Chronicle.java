package org.plumbline.data.life;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;

/**
 * Gathers what has happened to an index, and what is set to.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Chronicle(Workspace workspace, State state, String index) {
    /** By date. With a run, its changes of members are there too, and an end that the formula itself has reached. */
    public List<Milestone> milestones(@Nullable Run run) {
        return workspace.happenings(state, Progress.NONE).history(index, run, KeyChange::asKey).stream()
                .flatMap(made -> typeOf(made.topic()).map(type -> milestone(type, made)).stream())
                .toList();
    }

    public Notices notices() {
        return new Notices(this, workspace.announcements().of(state, index));
    }

    /** Empty for what is no milestone, such as a corrected close. */
    private static Optional<Milestone.Type> typeOf(Topic topic) {
        return topic == Topic.BACKDATED_AMENDMENT
                ? Optional.of(Milestone.Type.AMENDMENT)
                : Words.constant(Milestone.Type.class, Words.key(topic));
    }

    private static Milestone milestone(Milestone.Type type, Happening made) {
        return new Milestone(
                made.from(),
                type,
                made.what(),
                made.reason(),
                made.record(),
                made.details().amendment(),
                made.details().notice());
    }
}
