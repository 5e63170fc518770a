package org.plumbline.views.oversight;

import java.util.function.DoubleFunction;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Publishing and accounting for levels. */
public final class OversightScreen {
    private OversightScreen() {}

    public static Node create(Desk desk, Runnable report) {
        OversightModel model = new OversightModel(desk);
        AheadModel ahead = new AheadModel(desk);
        Tab looking = Ui.tab("tab-ahead", "Looking ahead", ahead(desk, ahead));
        ahead.shown.bind(looking.selectedProperty());
        return Ui.tabs(
                Ui.tab("tab-publications", "Publications", publications(desk, model, report)),
                Ui.tab("tab-restatements", "Restatements", restatements(desk, model)),
                Ui.tab("tab-reconciliation", "Reconciliation", reconciliation(desk, model)),
                Ui.tab("tab-holdings", "Compare holdings", holdings(desk, new HoldingsModel(desk))),
                looking);
    }

    private static Node publications(Desk desk, OversightModel model, Runnable report) {
        DataTable<Publication> table = new DataTable<Publication>(
                        "publications", desk, "This index has not been published yet.")
                .number("No.", 46, Publication::number, number -> Formats.number(number, 0))
                .day("From", 90, Publication::from)
                .day("To", 90, Publication::to)
                .text("Published", 128, made -> Formats.moment(made.at()))
                .text("By", 110, Publication::publisher)
                .number("Import", 62, Publication::importNumber, number -> Formats.number(number, 0))
                .text("Definition", 100, Publication::definitionVersion)
                .text("Product", 70, Publication::productVersion)
                .wrapping("Checks overridden", 130, model::overridden)
                .wrapping("Reason", 170, Publication::reason)
                .showing(model.publications);
        Button reproduce = Ui.button("reproduce", "Show as it was published", () -> {
            desk.reproduce(table.getSelectionModel().getSelectedItem());
            desk.view.set(View.DAY);
        });
        reproduce
                .disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Button publish = Ui.primary("publish", "Publish", model.publishing, model::publish);

        return Ui.page(
                Ui.submitting(
                        publish,
                        Ui.formRow(
                                Ui.captioned("Publish up to", Ui.datePicker("publish-to", model.publishTo)),
                                Ui.captioned("By", PersonButton.create("publisher", desk)),
                                Ui.grow(Ui.captioned(
                                        "Reason",
                                        Ui.field(
                                                "publish-reason",
                                                "Needed to change published levels, or to override a check",
                                                model.reason))),
                                publish)),
                ProblemBox.of("publish-problem", model.publishing.problem),
                table,
                Ui.row(
                        reproduce,
                        Ui.spacer(),
                        Ui.button("oversight-report", "Committee report…", Feather.FILE_TEXT, report)));
    }

    private static Node restatements(Desk desk, OversightModel model) {
        DataTable<OversightModel.Restated> table = new DataTable<OversightModel.Restated>(
                        "restatements", desk, "Published levels that would change show here.")
                .index("Index", 86, OversightModel.Restated::index)
                .day("Date", 90, row -> row.change().date())
                .number("Published", 88, row -> row.change().published(), Formats::level)
                .number("Recalculated", 102, row -> row.change().recalculated(), Formats::level)
                .number("Difference, bp", 110, row -> row.change().basisPoints(), gap -> Formats.signed(gap, 2))
                .text("Material", 72, row -> row.change().material() ? "Yes" : "No")
                .text("Correction", 120, row -> row.stands() ? "Carried forward" : "Not yet settled")
                .growing("Cause or reason", 300, OversightModel.Restated::why)
                .rowStyle(row -> row.change().material() && !row.stands() ? "warning" : "")
                .showing(model.restated);
        Button save = Ui.button("save-materiality", "Save", model::saveMateriality);
        return Ui.page(
                Ui.id("restatement-summary", Ui.paragraph(model.restatementSummary, "callout")),
                table,
                ProblemBox.of("setting-problem", model.setting.problem),
                Ui.row(
                        Ui.label("Material from"),
                        Ui.submitting(save, Ui.wide(70, Ui.field("materiality", "", model.materiality))),
                        Ui.label("basis points"),
                        save));
    }

    private static Node reconciliation(Desk desk, OversightModel model) {
        DoubleFunction<String> level = value -> Formats.number(
                value,
                desk.run().map(run -> run.definition().publishedDecimals()).orElse(3));
        DataTable<Reconciliation.Break> table = new DataTable<Reconciliation.Break>("breaks", desk, "No breaks.")
                .day("Date", 90, Reconciliation.Break::date)
                .number("Official", 96, Reconciliation.Break::official, level)
                .number("Calculated", 96, Reconciliation.Break::calculated, level)
                .number("Difference, bp", 110, Reconciliation.Break::basisPoints, gap -> Formats.signed(gap, 4))
                .showing(model.breaks)
                .onSelect(gap -> desk.select(gap.date()));
        TextField tolerance = Ui.wide(170, Ui.field("tolerance", "Such as 0.02, or 3 bp", model.tolerance));
        tolerance.setOnAction(event -> model.reconcile());
        return Ui.page(
                Ui.row(Ui.label("Tolerance"), tolerance, Ui.button("reconcile", "Reconcile", model::reconcile)),
                Ui.id("reconciliation-summary", Ui.paragraph(model.reconciliationSummary, "callout")),
                Ui.shownIf(
                        model.gap.isNotEqualTo(Plot.EMPTY),
                        Ui.grow(new HBox(12, Ui.wide(420, table), new TimeChart("gap-chart", desk, model.gap)))));
    }

    private static Node holdings(Desk desk, HoldingsModel model) {
        DataTable<HoldingsComparison.Line> table = new DataTable<HoldingsComparison.Line>(
                        "holdings-compared", desk, "Differences show here.")
                .subject("Id", 122, HoldingsComparison.Line::id)
                .growing("Name", 140, HoldingsComparison.Line::name)
                .text("Difference", 150, line -> switch (line.difference()) {
                    case "missing" -> "Missing from theirs";
                    case "extra" -> "Only in theirs";
                    default -> Words.capital(line.difference().replace(" ", ", "));
                })
                .number("Our weight", 90, HoldingsComparison.Line::ourWeight, weight -> Decimals.percent(weight, 3))
                .number("Theirs", 80, HoldingsComparison.Line::theirWeight, weight -> Decimals.percent(weight, 3))
                .number("Our shares", 110, HoldingsComparison.Line::ourShares, Formats::shares)
                .number("Theirs", 110, HoldingsComparison.Line::theirShares, Formats::shares)
                .number("Our price", 96, HoldingsComparison.Line::ourPrice, price -> Formats.number(price, 4))
                .number("Theirs", 96, HoldingsComparison.Line::theirPrice, price -> Formats.number(price, 4))
                .showing(model.lines);
        return Ui.page(
                Ui.row(
                        Ui.button("choose-holdings", "Choose a file…", Feather.FILE_TEXT, model::choose),
                        Ui.grow(Ui.id("holdings-summary", Ui.paragraph(model.summary, "callout"))),
                        Ui.check("differences-only", "Differences only", model.differencesOnly)),
                Ui.paragraph(model.problem, "problem"),
                table);
    }

    private static Node ahead(Desk desk, AheadModel model) {
        Timeline timer = new Timeline(new KeyFrame(
                javafx.util.Duration.seconds(AheadModel.SECONDS_BETWEEN_READINGS), event -> model.readAgain()));
        timer.setCycleCount(Animation.INDEFINITE);
        DataTable<Holding> opening = new DataTable<Holding>("opening", desk, "")
                .subject("Id", 122, Holding::id)
                .number("Shares", 116, Holding::shares, Formats::shares)
                .number("Price", 100, Holding::price, price -> Formats.number(price, 4))
                .number("FX", 80, Holding::fx, fx -> Formats.number(fx, 6))
                .number("Weight", 72, Holding::weight, Formats::percent)
                .showing(model.opening);
        DataTable<Selection.Candidate> proForma = new DataTable<Selection.Candidate>(
                        "pro-forma", desk, "A composition shows here from its selection day until it is implemented.")
                .subject("Id", 122, Selection.Candidate::id)
                .growing("Name", 150, Selection.Candidate::name)
                .number("Weight", 72, Selection.Candidate::weight, Formats::percent)
                .showing(model.proForma);
        VBox page = Ui.page(
                Ui.row(
                        Ui.button("choose-prices", "Fresher prices…", Feather.ACTIVITY, model::chooseFile),
                        Ui.grow(Ui.id("indication", Ui.paragraph(model.indication, "callout")))),
                Ui.grow(Ui.split(
                        0.52,
                        Ui.styled(
                                Ui.column(
                                        Ui.id("opening-caption", Ui.paragraph(model.openingCaption, "strong")),
                                        opening),
                                "left-half"),
                        Ui.styled(Ui.column(Ui.paragraph(model.proFormaCaption, "strong"), proForma), "right-half"))));
        Ui.watch(
                model.shown
                        .and(desk.view.isEqualTo(View.OVERSIGHT))
                        .and(page.sceneProperty().isNotNull()),
                visible -> {
                    if (visible) timer.play();
                    else timer.stop();
                },
                page);
        return page;
    }
}
