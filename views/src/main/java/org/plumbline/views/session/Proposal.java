package org.plumbline.views.session;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * A change that is prepared, and not stored yet.
 *
 * @param question what to ask first; it is asked only if there are doubts
 * @param storing stores it, and returns the confirmation
 */
public record Proposal(String question, Problems doubts, String verb, Function<Progress, String> storing) {
    public static Proposal of(Impact impact, Function<Progress, String> storing) {
        return new Proposal(impact.summary(), new Problems(impact.reasons()), "Store it all the same", storing);
    }

    /** An amendment, or its withdrawal. */
    public static Proposal of(Amendments amendments, Amendments.Plan plan, String by, String reason) {
        requireNameAndReason(by, reason);
        return new Proposal(
                plan.impact().summary(),
                Problems.behind(plan.doubts()),
                plan.withdraws() ? "Withdraw it all the same" : "Amend all the same",
                progress -> "Amendment " + amendments.store(plan, by, reason, progress)
                        + (plan.withdraws()
                                ? " is withdrawn."
                                : " is recorded, and counts from "
                                        + plan.amendment().change().from() + "."));
    }

    /** A typed value. {@code stored} words the confirmation from the import's number. */
    public static Proposal of(
            Importer importer, ImportPlan plan, String reason, Progress progress, IntFunction<String> stored) {
        requireReason(reason);
        Impact impact = importer.impact(plan, progress);
        return new Proposal(
                impact.isNone() ? "Is this what you mean?" : impact.summary(),
                new Problems(plan.warned()).and(new Problems(impact.reasons())),
                "Store it all the same",
                later -> {
                    OptionalInt number = importer.store(plan, reason, later);
                    return number.isPresent() ? stored.apply(number.getAsInt()) : "That is what is stored already.";
                });
    }

    /** Of one row that was entered by hand. */
    public static Proposal ofRow(
            Importer importer,
            Kind kind,
            Map<String, String> row,
            String reason,
            Progress progress,
            IntFunction<String> stored) {
        return of(importer, importer.row(kind, row), reason, progress, stored);
    }

    /** Refuses a blank one before any slow work is done. */
    public static void requireReason(String reason) {
        if (reason.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "this needs a reason for the record.")
                    .advise("Give one.")
                    .refusal();
    }

    /** Refuses blank ones before any slow work is done. */
    public static void requireNameAndReason(String by, String reason) {
        if (by.isBlank() || reason.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "this needs a name and a reason for the record.")
                    .advise("Give both.")
                    .refusal();
    }
}
