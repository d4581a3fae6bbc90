"""The smallest documents, workbooks and PDFs that hold a given content."""

from html import escape

from support import zipped


def namespaces(*prefixes):
    return " ".join(f'xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{escape(text)}</w:t></w:r>"


def paragraph(*parts):
    """A part is text, or markup if it begins with a tag."""
    return "<w:p>" + "".join(part if part.startswith("<") else run(part) for part in parts) + "</w:p>"


def docx(body, styles=""):
    return zipped({"[Content_Types].xml": "<Types/>", "word/styles.xml": f"<w:styles {namespaces('w')}>{styles}</w:styles>",
                   "word/document.xml": f"<w:document {namespaces('w', 'm', 'mc')}><w:body>{body}</w:body></w:document>"})


def odt(body, styles="", **formulas):
    root = f"office:document-content {namespaces('office', 'text', 'style', 'table', 'draw', 'xlink')}"
    content = f"<{root}><office:automatic-styles>{styles}</office:automatic-styles><office:body><office:text>{body}</office:text></office:body></office:document-content>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content, **{f"{name}/content.xml": f"<math>{math}</math>" for name, math in formulas.items()}})


def xlsx(*sheets):
    """A cell is a text, a number, which has the format 000, or None, which is left out."""
    strings, parts = [], {}

    def cell(place, value):
        if not isinstance(value, str):
            return "" if value is None else f'<c r="{place}" s="1"><v>{value}</v></c>'
        strings.append(f"<si><t>{escape(value)}</t></si>")
        return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
    for number, rows in enumerate(sheets):
        data = "".join(f'<row r="{line}">' + "".join(cell(f"{chr(65 + i)}{line}", value) for i, value in enumerate(row)) + "</row>" for line, row in enumerate(rows, 1))
        parts[f"xl/worksheets/sheet{number}.xml"] = f"<worksheet><sheetData>{data}</sheetData></worksheet>"
    numbers = range(len(sheets))
    return zipped({"[Content_Types].xml": "<Types/>", "xl/sharedStrings.xml": f"<sst>{''.join(strings)}</sst>", **parts,
                   "xl/styles.xml": '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
                   "xl/workbook.xml": f"<workbook {namespaces('r')}><sheets>" + "".join(f'<sheet name="List {n}" r:id="r{n}"/>' for n in numbers) + "</sheets></workbook>",
                   "xl/_rels/workbook.xml.rels": "<Relationships>" + "".join(f'<Relationship Id="r{n}" Target="worksheets/sheet{n}.xml"/>' for n in numbers) + "</Relationships>"})


def ods(rows, hidden=""):
    """`rows` is the markup of a sheet's rows, and `hidden` that of a sheet before it."""
    root = f"office:document-content {namespaces('office', 'text', 'style', 'table')}"
    style = '<office:automatic-styles><style:style style:name="ta2"><style:table-properties table:display="false"/></style:style></office:automatic-styles>'
    sheets = f'<table:table table:style-name="ta2">{hidden}</table:table><table:table table:style-name="ta1">{rows}</table:table>'
    content = f"<{root}>{style}<office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body></office:document-content>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_row(*cells):
    """A cell is a text, or markup if it begins with a tag."""
    return "<table:table-row>" + "".join(cell if cell.startswith("<") else f"<table:table-cell><text:p>{escape(cell)}</text:p></table:table-cell>" for cell in cells) + "</table:table-row>"


def pdf(pages):
    """Each page has one line of ASCII. The table of offsets is left for the reader to rebuild."""
    kids = " ".join(f"{4 + 2 * i} 0 R" for i in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>", "<</Type/Font/Subtype/Type1/BaseFont/Courier>>"]
    for line in pages:
        stream = f"BT /F 12 Tf 50 700 Td ({line}) Tj ET"
        objects.append(f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents {len(objects) + 2} 0 R>>")
        objects.append(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
    return ("%PDF-1.4\n" + "".join(f"{i} 0 obj\n{body}\nendobj\n" for i, body in enumerate(objects, 1)) + "trailer\n<</Root 1 0 R>>\n%%EOF\n").encode()
