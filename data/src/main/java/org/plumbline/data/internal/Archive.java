package org.plumbline.data.internal;

import java.time.Clock;
import java.util.function.Supplier;
import org.plumbline.data.State;
import org.plumbline.data.internal.safekeeping.Backups;
import org.plumbline.data.internal.safekeeping.Losses;
import org.plumbline.data.internal.state.States;
import org.plumbline.data.store.Records;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** What a use case is given to read and write a workspace with, so that it need not call back into the workspace. */
public record Archive(States states, Records records, Clock clock) {
    /** The setting that holds the least restatement that is material, in basis points. */
    public static final String MATERIALITY = "materiality_bp";

    public static final String USUAL_MATERIALITY = "1";

    /** The settings of the workspace's controls, which are "on" or "off". */
    public static final String ENFORCE = "controls.enforce";

    public static final String FOUR_EYES = "controls.four_eyes";

    /** The setting that names the index administrator. */
    public static final String ADMINISTRATOR = "administrator";

    /** The workspace as it stands now. */
    public State state() {
        return states.now();
    }

    public Losses losses() {
        return new Losses(records);
    }

    public Backups backups() {
        return new Backups(records, clock);
    }

    /** In basis points. */
    public double materiality() {
        return materiality(records);
    }

    public static double materiality(Records records) {
        return Double.parseDouble(records.setting(MATERIALITY).orElse(USUAL_MATERIALITY));
    }

    /** Runs the work while nothing else can be stored. */
    public <T> T exclusively(Supplier<T> work) {
        return records.store().exclusively(work);
    }

    /** Refuses a blank name or reason. {@code what} is such as "a reason". */
    public static void requireText(String text, String what) {
        if (text.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "this needs {what} for the record.", what)
                    .advise("Give one.")
                    .refusal();
    }

    /** The levels that an index had published by that state. The id must be spelt as the catalog has it. */
    public PublishedLevels published(State state, String index) {
        return new PublishedLevels(records, state.entry(), index, materiality());
    }
}
