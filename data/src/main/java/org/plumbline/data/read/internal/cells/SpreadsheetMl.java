package org.plumbline.data.read.internal.cells;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Reads the XML workbooks of Excel 2003, which fund issuers still hand out as .xls. */
final class SpreadsheetMl {
    /** Issuers write "S&P" as it is, which no XML parser takes. */
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private final Set<String> percentStyles = new HashSet<>();
    private final List<Grid> grids = new ArrayList<>();
    private String style = "";
    private int row;
    private int column;
    private int nextColumn;
    private boolean rowHidden;

    private SpreadsheetMl() {}

    static List<Grid> read(String name, String content) {
        String xml =
                BARE_AMPERSAND.matcher(content.substring(content.indexOf('<'))).replaceAll("&amp;");
        try {
            SpreadsheetMl workbook = new SpreadsheetMl();
            workbook.read(name, XMLHelper.newXMLInputFactory().createXMLStreamReader(new StringReader(xml)));
            return workbook.grids;
        } catch (XMLStreamException | RuntimeException failure) {
            throw PoiGrids.unreadable(name, failure);
        }
    }

    private void read(String name, XMLStreamReader xml) throws XMLStreamException {
        HeldGrid grid = new HeldGrid("", name);
        while (xml.hasNext()) {
            xml.next();
            if (xml.isEndElement() && xml.getLocalName().equals("Row")) grid.endRow(row, rowHidden);
            if (!xml.isStartElement()) continue;
            switch (xml.getLocalName()) {
                case "Style" -> style = attribute(xml, "ID");
                case "NumberFormat" -> {
                    if (attribute(xml, "Format").matches("Percent|.*0\\W*%")) percentStyles.add(style);
                }
                case "Worksheet" -> {
                    grid = new HeldGrid(attribute(xml, "Name"), name);
                    grids.add(grid);
                    row = 0;
                    nextColumn = 1;
                }
                case "Visible" -> {
                    if (textUntilEnd(xml).contains("Hidden")) grid.hide();
                }
                case "Column" -> {
                    column = whole(xml, "Index", nextColumn);
                    nextColumn = column + 1 + whole(xml, "Span", 0);
                    if (XlsxGrids.isSet(xml, "Hidden")) grid.hideColumns(column - 1, nextColumn - 2);
                }
                case "Row" -> {
                    row = whole(xml, "Index", row + 1);
                    rowHidden = XlsxGrids.isSet(xml, "Hidden");
                    nextColumn = 1;
                }
                case "Cell" -> {
                    column = whole(xml, "Index", nextColumn);
                    nextColumn = column + 1 + whole(xml, "MergeAcross", 0);
                    style = attribute(xml, "StyleID");
                }
                case "Comment" -> textUntilEnd(xml);
                case "Data" -> grid.put(column - 1, data(xml));
                default -> {}
            }
        }
    }

    private String data(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "Type");
        String text = Cells.clean(textUntilEnd(xml));
        if (type.equals("Boolean")) return String.valueOf(text.equals("1"));
        boolean number = type.equals("Number") && text.matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,2})?");
        return number ? Cells.number(Double.parseDouble(text), percentStyles.contains(style)) : text;
    }

    private static String textUntilEnd(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isCharacters()) text.append(xml.getText());
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
        return text.toString();
    }

    private static int whole(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return XlsxGrids.attribute(xml, name);
    }
}
