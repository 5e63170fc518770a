package org.plumbline.views.oversight;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Safekeeping;

/** The workspace's audit trail, its verification and its backups. */
public final class AuditModel {
    /** The latest entry first. */
    public final ObjectProperty<List<AuditEntry>> auditTrail = new SimpleObjectProperty<>(List.of());

    public final StringProperty verification = new SimpleStringProperty("");
    public final Outcome safekeeping = new Outcome();

    private final Desk desk;
    private Map<Integer, String> accounts = Map.of();

    private record OnRecord(List<AuditEntry> trail, Map<Integer, String> accounts) {}

    public AuditModel(Desk desk) {
        this.desk = desk;
        desk.follow(View.AUDIT, this::load, desk.latest());
    }

    /** Empty for an entry of a version that did not record it. */
    public String account(AuditEntry link) {
        return accounts.getOrDefault(link.entry(), "");
    }

    public void verify() {
        verification.set("");
        safekeeping.problem.clear();
        desk.tasks.run(
                verification,
                "Verifying",
                progress -> Map.entry(
                        desk.workspace.verify(progress), desk.workspace.losses().all()),
                found -> {
                    List<String> problems = found.getKey();
                    List<String> losses = found.getValue();
                    verification.set(
                            !problems.isEmpty()
                                    ? ""
                                    : losses.isEmpty()
                                            ? "The chain of hashes and all stored data verify."
                                            : "All that the workspace still holds verifies.");
                    safekeeping.problem.set(
                            problems.isEmpty()
                                    ? Problems.behind(losses)
                                    : Problems.behind(problems)
                                            .and(Problems.of(Damaged.withRemedy(
                                                    Problem.of(Fault.DAMAGED, "the workspace does not verify.")))));
                },
                safekeeping.problem::set);
    }

    public static void backup(Desk desk) {
        new Safekeeping(desk).backUp();
    }

    public static void restore(Desk desk) {
        desk.dialogs
                .chooseFiles("Choose a backup to restore into this empty workspace", false)
                .forEach(file -> desk.store(
                        "Restoring",
                        progress -> {
                            desk.workspace.restore(file, progress);
                            return file.getFileName() + " is restored.";
                        },
                        new Safekeeping(desk)::tellOfLosses,
                        desk.dialogs::refuse));
    }

    private void load() {
        verification.set("");
        desk.tasks.run(
                auditTrail,
                "Reading the audit trail",
                progress -> new OnRecord(desk.workspace.auditTrail(), desk.workspace.accounts()),
                records -> {
                    accounts = records.accounts();
                    auditTrail.set(records.trail().stream()
                            .sorted(Comparator.comparingInt(AuditEntry::entry).reversed())
                            .toList());
                },
                safekeeping.problem::set);
    }
}
