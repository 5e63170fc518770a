package org.plumbline.views.data;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.control.internal.OpenFindings;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The forms that mend a value, or say that it is right, wherever it is in view. */
public record Remedies(Desk desk, javafx.stage.Window owner) {
    /** Of one of these instruments. */
    public void correctClose(List<String> ids, LocalDate date) {
        Instruments instruments = desk.latest().get().data().instruments();
        correct(
                Kind.PRICES,
                ids,
                date,
                id -> instruments.find(id).map(Instrument::title).orElse(id));
    }

    /** Of an interest rate, or of a currency pair as in "EUR/USD". A pair is corrected the way round that it is stored. */
    public void correctFixing(String name, LocalDate date) {
        if (name.contains("/"))
            correct(Kind.FX, CorrectionModel.storedPairs(desk.latest().get(), name, date), date, id -> id);
        else correct(Kind.RATES, List.of(name), date, id -> id);
    }

    private void correct(Kind kind, List<String> ids, LocalDate date, Function<String, String> title) {
        CorrectionModel model = new CorrectionModel(desk, kind, ids.get(0), date);
        String noun = kind == Kind.PRICES ? "close" : "fixing";
        DataTable<State.Version> recent = new DataTable<State.Version>(
                        "recent-closes", desk, "It has no " + noun + " yet.")
                .text("Date", 96, State.Version::date)
                .number(
                        Words.capital(noun),
                        96,
                        version -> Double.parseDouble(version.value()),
                        kind == Kind.PRICES ? Formats::level : Decimals::plain)
                .growing("Source", 250, State.Version::source)
                .rowStyle(version -> version.date().equals(date) ? "warning" : "")
                .showing(model.recent);
        recent.setPrefHeight(132);
        Label caption = Ui.label("", "caption");
        caption.textProperty()
                .bind(model.unit.map(unit -> "The right " + noun + (unit.isEmpty() ? "" : ", in " + unit)));
        FormDialog.show(
                owner,
                "Correct the " + noun + " of " + date,
                "Store",
                model::store,
                Ui.captioned(
                        kind == Kind.PRICES ? "Instrument" : kind == Kind.FX ? "Currency pair" : "Interest rate",
                        Ui.choice("correct-id", ids, model.id, title)),
                recent,
                Ui.formRow(
                        Ui.captioned(
                                caption,
                                Ui.wide(
                                        kind == Kind.PRICES ? 140 : 190,
                                        Ui.styled(Ui.field("correct-close", "", model.value), "first-field"))),
                        Ui.grow(Ui.captioned(
                                "Reason", Ui.field("correct-reason", "Where the figure is from", model.reason))),
                        by()));
    }

    /** The open findings that a breach of the check on data findings is about. */
    public void acknowledge(Problem breach) {
        State state = desk.latest().get();
        desk.tasks.run(
                this,
                "Reading the finding",
                progress -> state.findings(progress).stream()
                        .filter(noted -> noted.isOpen() && OpenFindings.isAbout(breach, state.doubtBehind(noted)))
                        .toList(),
                found -> {
                    if (!found.isEmpty()) acknowledge(found);
                },
                desk.dialogs::refuse);
    }

    public void acknowledge(List<State.Noted> findings) {
        StringProperty note = new SimpleStringProperty("");
        FormDialog.show(
                owner,
                "Acknowledge " + (findings.size() == 1 ? "the finding" : Words.count(findings.size(), "finding")),
                "Acknowledge",
                (outcome, then) -> {
                    String text = note.get();
                    outcome.store(
                            desk,
                            "Acknowledging",
                            progress -> {
                                desk.workspace.acknowledge(findings, text, desk.person.name());
                                return Words.count(findings.size(), "finding") + " acknowledged.";
                            },
                            then);
                },
                Ui.paragraph(
                        findings.stream()
                                .limit(4)
                                .map(noted -> noted.finding().id() + ", "
                                        + noted.finding().date() + ". "
                                        + desk.findings.words(noted))
                                .collect(Collectors.joining("\n")),
                        "callout"),
                Ui.formRow(
                        Ui.grow(Ui.captioned(
                                "What you found out",
                                Ui.styled(Ui.field("acknowledge-note", "", note), "first-field"))),
                        by()));
    }

    /** The name that the record will give. */
    public Node by() {
        return Ui.captioned("By", PersonButton.create("by", desk));
    }
}
