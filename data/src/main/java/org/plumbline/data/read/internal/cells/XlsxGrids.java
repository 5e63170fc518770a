package org.plumbline.data.read.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.xml.sax.SAXException;

/** Reads xlsx as a stream, which takes a tenth of the memory of POI's object model. */
final class XlsxGrids {
    private static final Problem CALCULATED_BY_HAND = Problem.of(
            Fault.ASSUMED,
            "the workbook is set to calculate by hand, so its formulas' saved values may be out of date.");

    private final ReadOnlySharedStringsTable strings;
    private final @Nullable StylesTable styles;
    private final Set<String> hidden = new HashSet<>();
    private final Set<Integer> struckStyles;
    private boolean from1904;
    private boolean uncalculated;

    /** Libraries that cannot calculate write 0 for a formula, and ask Excel to calculate on opening. */
    private boolean zerosAreBlank;

    private boolean manual;

    private XlsxGrids(OPCPackage file, XSSFReader reader)
            throws IOException, SAXException, OpenXML4JException, XMLStreamException {
        strings = new ReadOnlySharedStringsTable(file, false);
        StylesTable table = reader.getStylesTable();
        styles = table;
        struckStyles = table == null
                ? Set.of()
                : PoiGrids.struckStyles(
                        table.getNumCellStyles(),
                        style -> table.getStyleAt(style).getFont());
        try (InputStream in = reader.getWorkbookData()) {
            for (XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) continue;
                if (xml.getLocalName().equals("workbookPr")) from1904 = isSet(xml, "date1904");
                if (xml.getLocalName().equals("calcPr")) {
                    zerosAreBlank = isSet(xml, "fullCalcOnLoad");
                    manual = attribute(xml, "calcMode").equals("manual");
                }
                if (xml.getLocalName().equals("sheet")
                        && attribute(xml, "state").endsWith("idden")) hidden.add(attribute(xml, "name"));
            }
        }
    }

    /** Reads through the zip's directory, since POI limits the size of a part that it reads from a stream. */
    static List<Grid> read(String name, byte[] content, ZipFile zip) {
        long unpacked = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            unpacked += entry.getSize();
            if (!entry.getName().contains("worksheets/"))
                Limits.require(entry.getSize(), Limits.PIECE_BYTES, name, "bytes of texts or styles");
        }
        try {
            OPCPackage file = OPCPackage.open(new ZipFileZipEntrySource(zip) {
                @Override
                public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
                    return Document.bounded(zip, entry);
                }
            });
            XSSFReader reader = new XSSFReader(file);
            XlsxGrids workbook = new XlsxGrids(file, reader);
            List<Grid> grids = new ArrayList<>();
            for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
                try (InputStream in = sheets.next()) {
                    HeldGrid grid = new HeldGrid(sheets.getSheetName(), name);
                    if (workbook.hidden.contains(grid.name())) grid.hide();
                    grids.add(workbook.sheet(grid, in));
                }
            }
            if (!workbook.uncalculated) return grids;
            if (unpacked > Limits.CALCULATED_BYTES)
                throw Problem.of(
                                Fault.INVALID,
                                "{file} has formulas that were never calculated, and is too large to calculate here.",
                                Place.inFile(name))
                        .advise("Open it in Excel and save it again.")
                        .refusal();
            return PoiGrids.read(name, content, workbook.zerosAreBlank);
        } catch (IOException | SAXException | OpenXML4JException | XMLStreamException | RuntimeException failure) {
            throw PoiGrids.unreadable(name, failure);
        }
    }

    private Grid sheet(HeldGrid grid, InputStream in) throws XMLStreamException {
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
        int row = 0;
        int column = -1;
        boolean rowHidden = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row"))
                grid.endRow(row, rowHidden);
            if (event != XMLStreamConstants.START_ELEMENT) continue;
            String reference = attribute(xml, "r");
            if (xml.getLocalName().equals("row")) {
                row = reference.isEmpty() ? row + 1 : Integer.parseInt(reference);
                column = -1;
                rowHidden = isSet(xml, "hidden");
            } else if (xml.getLocalName().equals("col") && isSet(xml, "hidden")) {
                grid.hideColumns(
                        Integer.parseInt(attribute(xml, "min")) - 1, Integer.parseInt(attribute(xml, "max")) - 1);
            } else if (xml.getLocalName().equals("c")) {
                column = reference.isEmpty() ? column + 1 : new CellAddress(reference).getColumn();
                if (!struckStyles.isEmpty() && isStruck(attribute(xml, "s"))) grid.strike(row, column);
                grid.put(column, cell(xml, grid));
            }
        }
        return grid;
    }

    private boolean isStruck(String style) {
        return !style.isEmpty() && struckStyles.contains(Integer.parseInt(style));
    }

    private String cell(XMLStreamReader xml, HeldGrid grid) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        StringBuilder content = new StringBuilder();
        boolean formula = false;
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) phonetic = xml.isStartElement();
            if (!xml.isStartElement() || phonetic) continue;
            formula |= xml.getLocalName().equals("f");
            if (xml.getLocalName().equals("v") || xml.getLocalName().equals("t")) content.append(xml.getElementText());
        }
        String value = content.toString();
        uncalculated |= formula
                && !grid.isHidden()
                && ((value.isEmpty() && !type.equals("str")) || (zerosAreBlank && value.matches("0(\\.0+)?")));
        if (formula && manual) grid.remark(CALCULATED_BY_HAND);
        if (value.isEmpty()) return "";
        return switch (type) {
            case "s" -> Cells.clean(strings.getItemAt(Integer.parseInt(value)).getString());
            case "b" -> String.valueOf(value.equals("1"));
            case "", "n" -> {
                XSSFCellStyle format =
                        styles == null || style.isEmpty() ? null : styles.getStyleAt(Integer.parseInt(style));
                yield PoiGrids.numeric(
                        Double.parseDouble(value),
                        format == null ? 0 : format.getDataFormat(),
                        format == null ? null : format.getDataFormatString(),
                        from1904);
            }
            default -> Cells.clean(Cells.unescaped(value));
        };
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
