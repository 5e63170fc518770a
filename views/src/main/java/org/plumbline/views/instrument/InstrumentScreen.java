package org.plumbline.views.instrument;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.data.inquiry.Holders;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.views.data.DataModel;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.events.EventForms;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Places;

/** Prices and findings above the closes, events, attributes and holders. */
public final class InstrumentScreen {
    private InstrumentScreen() {}

    public static Node create(Desk desk, Stage stage) {
        InstrumentModel model = new InstrumentModel(desk);
        Places places = desk.places;
        Remedies remedies = new Remedies(desk, stage);
        Consumer<LocalDate> choose = day -> places.instrumentDay.set(Optional.of(day));
        Label title = Ui.id("instrument-name", Ui.label("", "title"));
        title.textProperty().bind(model.title);
        Button correct = Ui.styled(
                Ui.button(
                        "correct",
                        "",
                        Feather.EDIT_2,
                        () -> places.instrumentDay
                                .get()
                                .ifPresent(day -> remedies.correctClose(List.of(places.instrument.get()), day))),
                "accent");
        correct.textProperty()
                .bind(places.instrumentDay.map(day ->
                        day.map(date -> "Correct the close of " + date + "…").orElse("Correct…")));
        correct.disableProperty().bind(places.instrumentDay.map(Optional::isEmpty));

        VBox findings = Ui.id("instrument-findings", new VBox(4));
        Ui.watch(
                model.findings,
                all -> findings.getChildren()
                        .setAll(all.stream()
                                .filter(State.Noted::isOpen)
                                .limit(2)
                                .map(noted -> finding(noted, remedies, choose))
                                .toList()));
        DataTable<State.Noted> allFindings = new DataTable<State.Noted>(
                        "own-findings", desk, "The checks have nothing to report.")
                .text("Date", 90, noted -> String.valueOf(noted.finding().date()))
                .wrapping("Finding", 300, noted -> DataModel.text(desk, noted))
                .rowStyle(noted -> noted.isOpen() ? Words.key(noted.finding().severity()) : "muted")
                .showing(model.findings)
                .onSelect(noted -> choose.accept(requireNonNull(noted.finding().date())))
                .onOpen(noted -> remedies.acknowledge(List.of(noted)));
        DataTable<Holders.Stake> stakes = new DataTable<Holders.Stake>("stakes", desk, "")
                .dated(Holders.Stake::date)
                .index("Index", 96, Holders.Stake::index)
                .growing("Name", 110, Holders.Stake::name)
                .figure("Level", 80, stake -> Double.parseDouble(stake.level()), Holders.Stake::level)
                .number("Shares", 110, stake -> stake.holding().shares(), Formats::shares)
                .number("Weight", 72, stake -> stake.holding().weight(), Formats::percent)
                .showing(model.stakes);
        TabPane details = Ui.tabs(
                Ui.tab(
                        "tab-holders",
                        "In indices",
                        Ui.styled(
                                Ui.column(
                                        Ui.id("stakes-caption", Ui.paragraph(model.stakesCaption, "caption")), stakes),
                                "tab-page")),
                Ui.tab("tab-events", "Events", events(desk, model)),
                Ui.tab("tab-attributes", "Attributes", attributes(desk, model)),
                Ui.tab("tab-own-findings", "Findings", Ui.styled(Ui.column(allFindings), "tab-page")));
        TimeChart chart = new TimeChart("instrument-chart", desk, model.plot, model.span, places.instrumentDay, choose);
        HBox below = Ui.grow(new HBox(12, Ui.wide(610, closes(desk, model, remedies, choose)), details));
        below.setPrefHeight(300);
        return new VBox(
                Ui.styled(
                        Ui.row(
                                title,
                                Ui.grow(Ui.paragraph(model.facts, "muted")),
                                Ui.shownIf(
                                        desk.state().map(State::isSynthetic),
                                        Ui.label("Synthetic data", "chip", "caution")),
                                Ui.button(
                                        "add-event-here",
                                        "Add an event…",
                                        Feather.PLUS,
                                        () -> new EventForms(desk, stage)
                                                .add(
                                                        places.instrument.get(),
                                                        places.instrumentDay
                                                                .get()
                                                                .orElse(null))),
                                correct),
                        "header"),
                Ui.grow(Ui.page(findings, chart, below)));
    }

    private static Node finding(State.Noted noted, Remedies remedies, Consumer<LocalDate> choose) {
        LocalDate date = requireNonNull(noted.finding().date());
        HBox line = Ui.row(
                Ui.linked(Ui.label(date.toString()), () -> choose.accept(date)),
                Ui.grow(Ui.paragraph(
                        remedies.desk().findings.words(noted), noted.finding().isError() ? "problem" : "warning-box")),
                Ui.button("acknowledge-finding", "Acknowledge…", () -> remedies.acknowledge(List.of(noted))));
        line.getChildren()
                .addAll(2, ProblemBox.buttons(List.of(remedies.desk().findings.problem(noted))));
        return line;
    }

    private static DataTable<InstrumentModel.Close> closes(
            Desk desk, InstrumentModel model, Remedies remedies, Consumer<LocalDate> choose) {
        DataTable<InstrumentModel.Close> table = new DataTable<InstrumentModel.Close>(
                        "closes", desk, "It has no close.")
                .text("Date", 88, close -> close.version().date())
                .figure(
                        "Close",
                        80,
                        close -> close.version().value().matches("[\\d.]+")
                                ? Double.parseDouble(close.version().value())
                                : Double.NaN,
                        close -> close.version().value())
                .number("2nd source", 84, InstrumentModel.Close::second, Decimals::plain)
                .number("Return", 74, InstrumentModel.Close::change, Formats::signedPercent)
                .text(
                        "Status",
                        68,
                        close -> close.differs() ? "Differs" : close.version().inForce() ? "" : "Replaced")
                .source("Source", 200, close -> close.version().source())
                .rowStyle(close -> close.differs() ? "warning" : close.version().inForce() ? "" : "muted")
                .showing(model.closes)
                .onSelect(close -> choose.accept(close.version().date()))
                .onOpen(close -> remedies.correctClose(
                        List.of(desk.places.instrument.get()), close.version().date()));
        TableColumn<?, ?> second = table.getColumns().get(2);
        Ui.watch(model.closes, all -> second.setVisible(all.stream().anyMatch(close -> !Double.isNaN(close.second()))));
        Runnable highlight = () -> desk.places
                .instrumentDay
                .get()
                .ifPresent(
                        day -> table.highlight(close -> !close.version().date().isAfter(day)));
        Ui.watch(model.closes, all -> highlight.run());
        Ui.watch(desk.places.instrumentDay, day -> highlight.run());
        return table;
    }

    private static Node events(Desk desk, InstrumentModel model) {
        Consumer<EventLine> open = line -> desk.places.event(line.id(), line.date(), line.event());
        return Ui.styled(
                Ui.column(new DataTable<EventLine>("instrument-events", desk, "There are none.")
                        .link("Ex-date", 88, EventLine::date, open)
                        .wrapping(
                                "Event",
                                200,
                                line -> line.kind() + ": "
                                        + line.terms()
                                                .in(new NamingVoice(desk.state()
                                                        .get()
                                                        .data()
                                                        .instruments())))
                        .source("Source", 200, EventLine::source)
                        .showing(model.events)),
                "tab-page");
    }

    private static Node attributes(Desk desk, InstrumentModel model) {
        return Ui.styled(
                Ui.column(new DataTable<InstrumentModel.Entry>("attributes", desk, "There are none.")
                        .text("From", 88, InstrumentModel.Entry::date)
                        .wrapping("What holds", 200, InstrumentModel.Entry::text)
                        .source("Source", 200, InstrumentModel.Entry::source)
                        .showing(model.attributes)),
                "tab-page");
    }
}
