package org.equicone.scne.table.grid;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.equicone.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The XML parts of a workbook. It holds them to the limits on size, and gives the markup that fastexcel skips. */
final class XlsxArchive implements Closeable {
    /** The most bytes in all parts together, unpacked. A sheet of a million links takes about 350 MiB. */
    static final long MAX_BYTES = 2L << 30;

    /** Beyond this size, the parts may be at most {@link #MAX_RATIO} times as large as the file. */
    static final long FREE_BYTES = 64L << 20;

    /** Sheets shrink by 5 to 30 times; data made to exhaust a reader shrink by about 1000. */
    static final int MAX_RATIO = 100;

    static final int MAX_PARTS = 10_000;

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();

    /** By name in lower case, as the format ignores case. */
    private final Map<String, ZipEntry> parts = new HashMap<>();

    private final Map<String, String> partsById = new HashMap<>();
    private String workbookPart = "xl/workbook.xml";
    private boolean styled;
    private boolean awaitsCalculation;

    XlsxArchive(Path file) throws IOException {
        this.file = file;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        zip = new ZipFile(file.toFile());
        try {
            measure();
            findParts();
        } catch (IOException | RuntimeException failure) {
            zip.close();
            throw failure;
        }
    }

    /** Whether the workbook has formats for its cells. */
    boolean isStyled() {
        return styled;
    }

    /** Whether the program that wrote the file left its formulas for a spreadsheet to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** Shows the visitor each event of the XML of the sheet with this relationship id. */
    void scanSheet(String id, Consumer<XMLStreamReader> visitor) throws IOException {
        scan(partsById.getOrDefault(id, id), visitor);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Unpacks every part once, since the sizes that a zip file declares need not be true. */
    private void measure() throws IOException {
        if (zip.size() > MAX_PARTS) {
            throw new InvalidInputException(file + ": the workbook has more than " + MAX_PARTS + " parts, the limit");
        }
        long limit = Math.min(MAX_BYTES, Math.max(FREE_BYTES, MAX_RATIO * Files.size(file)));
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (parts.put(entry.getName().toLowerCase(Locale.ROOT), entry) != null) {
                throw new IOException("it has the part " + entry.getName() + " twice");
            }
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0 && size <= limit; count = in.read(buffer)) {
                    size += count;
                }
            }
            if (size > limit) {
                throw new InvalidInputException(file + ": the workbook unpacks to more than "
                        + (limit == MAX_BYTES ? (MAX_BYTES >> 30) + " GiB" : MAX_RATIO + " times its size")
                        + ", the limit; keep large lists in CSV files");
            }
        }
    }

    private void findParts() throws IOException {
        if (!parts.containsKey("[content_types].xml") || parts.containsKey("xl/workbook.bin")) {
            throw new InvalidInputException(
                    file + ": this zip file is no .xlsx workbook; if it is an .ods or .xlsb file, save it as .xlsx");
        }
        scan("[content_types].xml", event -> {
            String type = attribute(event, "Override", "ContentType");
            String part = attribute(event, "Override", "PartName");
            if (type != null && part != null) {
                styled |= type.endsWith("spreadsheetml.styles+xml");
                workbookPart = type.endsWith(".main+xml") ? part.substring(1) : workbookPart;
            }
        });
        scan(workbookPart, event -> {
            String flag = attribute(event, "calcPr", "fullCalcOnLoad");
            awaitsCalculation |= "1".equals(flag) || "true".equals(flag);
        });
        int name = workbookPart.lastIndexOf('/') + 1;
        scan(workbookPart.substring(0, name) + "_rels/" + workbookPart.substring(name) + ".rels", event -> {
            String id = attribute(event, "Relationship", "Id");
            String target = attribute(event, "Relationship", "Target");
            if (id != null && target != null) {
                partsById.put(
                        id, target.startsWith("/") ? target.substring(1) : workbookPart.substring(0, name) + target);
            }
        });
    }

    private void scan(String part, Consumer<XMLStreamReader> visitor) throws IOException {
        ZipEntry entry = parts.get(part.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("it lacks the part " + part);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader events = xml.createXMLStreamReader(in);
            while (events.hasNext()) {
                // The format forbids a DTD, and the parser would drop its entities from the cells unnoticed.
                if (events.next() == XMLStreamConstants.DTD) {
                    throw new IOException("its part " + part + " has a DTD");
                }
                visitor.accept(events);
            }
        } catch (XMLStreamException failure) {
            throw new IOException("its part " + part + " is not well-formed XML", failure);
        }
    }

    /** An attribute's value if the event is the start of the given element, else null. */
    static @Nullable String attribute(XMLStreamReader event, String element, String name) {
        return event.isStartElement() && event.getLocalName().equals(element)
                ? event.getAttributeValue(null, name)
                : null;
    }
}
