<worksheet><sheetData>
<row><c t="str"><v>k</v></c><c t="str"><v>population</v></c><c t="str"><v>count</v></c></row>
<row><c><v>1</v></c><c t="str"><v>C</v></c><c><v>400000</v></c></row>
<row><c><v>7.125</v></c><c t="str"><v>C</v></c><c><v>380000</v></c></row>
<row><c><v>13</v></c><c t="str"><v>C</v></c><c><v>360000</v></c></row>
<row><c><v>19</v></c><c t="str"><v>C</v></c><c><v>345000</v></c></row>
</sheetData></worksheet>
