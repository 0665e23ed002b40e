<?xml version="1.0" encoding="UTF-8"?>
<!-- One of each way in which XML can spell a cell. <row> -->
<x:worksheet xmlns:x="x"><x:sheetData>
<x:row r="2">
  <x:c r="B2" t="inlineStr"><x:is><x:t>pond</x:t></x:is></x:c>
  <x:c t='inlineStr'><x:is><x:t><![CDATA[day]]></x:t></x:is></x:c>
  <x:c t = "inlineStr"><x:is><x:r><x:t xml:space="preserve">caf&#233; </x:t></x:r><x:r><x:t>&lt;&#x3B1;&gt; &amp; &quot;b&quot;</x:t></x:r></x:is></x:c>
</x:row>
<x:row><x:c r="B3" t="str" note="a > b"><x:v>north</x:v></x:c><x:c><x:v>0</x:v></x:c><x:c><x:v> 10.5 </x:v></x:c></x:row>
<x:row><x:c/><x:c/><x:c><x:v>1</x:v></x:c><x:c><x:f>D3*2</x:f><x:v>2<!-- split -->1</x:v></x:c></x:row>
<x:row><x:c r="C5"><x:v>2</x:v></x:c><x:c><x:v><![CDATA[3.9E1]]></x:v></x:c></x:row>
<x:row><x:c r="C6"><x:v>3</x:v></x:c><x:c><?ignored?><x:v>81</x:v ></x:c></x:row>
</x:sheetData><x:mergeCells><x:mergeCell ref="B3:B6"/></x:mergeCells></x:worksheet>
