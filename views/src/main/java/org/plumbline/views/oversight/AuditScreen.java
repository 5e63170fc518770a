package org.plumbline.views.oversight;

import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.Words;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Every entry that the workspace has stored, with the means to verify it and back it up. */
public final class AuditScreen {
    private AuditScreen() {}

    public static Node create(Desk desk) {
        AuditModel model = new AuditModel(desk);
        DataTable<AuditEntry> table = new DataTable<AuditEntry>("audit-trail", desk, "Nothing has been stored yet.")
                .number("No.", 50, AuditEntry::entry, number -> Formats.number(number, 0))
                .text("When", 128, link -> Formats.moment(link.at()))
                .text("Who", 100, AuditEntry::actor)
                .text("Account", 90, model::account)
                .text("Action", 124, link -> Words.capital(link.action()))
                .wrapping("What", 300, AuditEntry::summary)
                .text("Hash", 130, AuditEntry::hash)
                .showing(model.auditTrail);
        return Ui.page(
                Ui.row(
                        Ui.wide(200, Ui.search("audit-search", table.search)),
                        Ui.grow(Ui.id("verification", Ui.paragraph(model.verification, "strong"))),
                        Ui.spacer(),
                        Ui.button("verify", "Verify", Feather.SHIELD, model::verify),
                        Ui.button("backup", "Back up…", () -> AuditModel.backup(desk)),
                        Ui.button("restore", "Restore…", () -> AuditModel.restore(desk))),
                ProblemBox.of("safekeeping-problem", model.safekeeping.problem),
                table);
    }
}
