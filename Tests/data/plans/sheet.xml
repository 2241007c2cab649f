<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
<row r="1"><c r="A1" t="str"><v>Router A</v></c><c r="B1" t="str"><v>Router B</v></c><c r="C1" t="str"><v>Mbit/s at 99.9%</v></c><c r="D1" t="str"><v>Delay (ms)</v></c></row>
<row r="2"><c r="A2" t="str"><v>192.0.2.1</v></c><c r="B2" t="str"><v>192.0.2.2</v></c><c r="C2"><f>2*181.25</f><v>362.5</v></c><c r="D2"><v>1.25E-1</v></c></row>
<row r="3"><c r="B3" t="inlineStr"><is><t>192.0.2.3</t></is></c><c r="C3" t="e"><f>Z9</f><v>#REF!</v></c></row>
<row r="4"><c r="B4" t="str"><v>192.0.2.4</v></c><c r="D4"><f>1+1</f><v/></c></row>
</sheetData><mergeCells><mergeCell ref="A2:A4"/></mergeCells></worksheet>
